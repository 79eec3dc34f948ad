import { buildSync } from 'esbuild';
import { compat, type CompatOptions } from '../../conformance/compat/index.ts';
import type { Script } from '../../conformance/plan/scripts.ts';

/** The module of `blobwright polyfills`, bundled from the ES5 modules as webpack would. */
export function writtenModule(options: CompatOptions): Script {
  const { outputFiles } = buildSync({
    stdin: { contents: compat(options).source, resolveDir: process.cwd() },
    bundle: true,
    conditions: ['webpack'],
    target: 'es5',
    write: false,
    // Our own would lead to the sources.
    tsconfigRaw: '{}',
  });
  return { name: JSON.stringify(options), source: outputFiles[0]!.text };
}
