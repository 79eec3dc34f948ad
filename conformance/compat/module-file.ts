import { existsSync, readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import type * as Esbuild from 'esbuild';
import { builtFile } from '../engines/locations.ts';
import { loadTool } from '../engines/tools/get.ts';
import { tools } from '../engines/tools/index.ts';

const HEADER = '// Written by "blobwright polyfills". Run that again instead of editing this file.';

/** The source of a module that imports `modules`. A `.cjs` file requires them, for Browserify. */
export function moduleSource(modules: string[], path = ''): string {
  const lineOf = (name: string): string =>
    path.endsWith('.cjs') ? `require('${name}');` : `import '${name}';`;
  return [HEADER, ...modules.map(lineOf), ''].join('\n');
}

/** What the file at `path` imports, however it was formatted since. Undefined if there is none. */
export function modulesIn(path: string): string[] | undefined {
  if (!existsSync(path)) return undefined;
  const source = readFileSync(path, 'utf8');
  if (source.trim() && !source.includes(HEADER)) {
    throw new Error(`Cannot use ${path}: this command did not write it. Choose another --out.`);
  }
  const lines = source.matchAll(/^(?:import |require\()["'](.+)["']/gm);
  return Array.from(lines, ([, name]) => name!);
}

/** The bytes that `modules` add to an app: bundled and minified by esbuild, then gzipped. */
export function gzippedSizeOf(modules: string[]): number {
  const { outputFiles } = loadTool<typeof Esbuild>(tools.esbuild).buildSync({
    // A package can import itself by name, wherever it is installed.
    stdin: { contents: moduleSource(modules), resolveDir: builtFile('..') },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
    tsconfigRaw: '{}',
  });
  return gzipSync(outputFiles[0]!.contents, { level: 9 }).length;
}
