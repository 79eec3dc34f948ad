import { existsSync, readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import type * as Esbuild from 'esbuild';
import { builtFile } from '../engines/locations.ts';
import { loadTool } from '../engines/tools/get.ts';
import { tools } from '../engines/tools/index.ts';
import { table } from './table.ts';

const HEADER = '// Written by "blobwright polyfills". Run that again instead of editing this file.';

/** A module that imports `parts`, and installs `features` with those of the options that are on. */
export function moduleSource(
  parts: string[],
  features: string[],
  options: Record<string, boolean>,
): string {
  const lines = [HEADER, ...parts.map((name) => `import '${name}';`)];
  if (features.length) {
    const names = features.map((id) => table.names[id]).join(', ');
    const on = Object.keys(options).filter((key) => options[key]);
    const settings = on.length ? `, { ${on.map((key) => `${key}: true`).join(', ')} }` : '';
    lines.push(`import { polyfill, ${names} } from 'blobwright/features';`);
    lines.push('', `polyfill([${names}]${settings});`);
  }
  return `${lines.join('\n')}\n`;
}

/** The same module with `require`, in ES5, for Browserify. */
export function asCommonJS(source: string): string {
  return source
    .replace(/^import ('.+')/gm, 'require($1)')
    .replace(/^import .* from ('.+')/m, 'var features = require($1)')
    .replace(/^polyfill.*\]/m, (call) => call.replace(/\w+/g, 'features.$&'));
}

/** The words of a module, which stay the same however it is formatted. */
export function wordsOf(source: string): Set<string> {
  return new Set(source.replace(/^\s*(\/\/.*|\/\*[^]*?\*\/)/gm, '').match(/[\w/-]+/g));
}

/** The module that the command wrote at `path`; undefined if there is none. */
export function readModule(path: string): string | undefined {
  if (!existsSync(path)) return undefined;
  const source = readFileSync(path, 'utf8');
  if (!source.trim() || source.includes(HEADER)) return source;
  throw new Error(`Cannot use ${path}: this command did not write it. Choose another --out.`);
}

/** The bytes that a module adds to an app: bundled and minified by esbuild, then gzipped. */
export function gzippedSizeOf(source: string): number {
  const { outputFiles } = loadTool<typeof Esbuild>(tools.esbuild).buildSync({
    // A package can import itself by name, wherever it is installed.
    stdin: { contents: source, resolveDir: builtFile('..') },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
    tsconfigRaw: '{}',
  });
  return gzipSync(outputFiles[0]!.contents, { level: 9 }).length;
}
