import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { rollup } from 'rollup';
import { script } from '../build/bundles.mjs';

const SOURCES = {
  'contests.js': ['dev/bench/contests/main.ts', 'contests'],
  'polyfills.js': ['dist/esm/polyfills/index.js', 'polyfills'],
  'core-js.js': ['node_modules/core-js/stable/index.js'],
  'client-zip.js': ['node_modules/client-zip/index.js', 'clientZip'],
};
export const root = fileURLToPath(new URL('../..', import.meta.url));

const bundled = new Map([
  ['zip.js', readFileSync(root + 'node_modules/@zip.js/zip.js/dist/zip.min.js', 'utf8')],
]);

async function bundle(name, path, global) {
  const config = script(root + path, name, { name: global, target: 'es2017' });
  const build = await rollup({ ...config, external: ['fetch-blob'], logLevel: 'silent' });
  return (await build.generate(config.output)).output[0].code;
}

/** The minified source of a script that the contests load, or undefined if none has that name. */
export async function scriptNamed(name) {
  if (Object.hasOwn(SOURCES, name) && !bundled.has(name))
    bundled.set(name, bundle(name, ...SOURCES[name]));
  return bundled.get(name);
}
