import { fileURLToPath } from 'node:url';
import { rollup } from 'rollup';
import { script } from '../build/bundles.mjs';

const SOURCES = {
  'contests.js': ['dev/bench/contests/main.ts', 'contests'],
  'polyfills.js': ['dist/esm/polyfills/index.js', 'polyfills'],
  'core-js.js': ['node_modules/core-js/stable/index.js'],
};
const bundled = new Map();

export const root = fileURLToPath(new URL('../..', import.meta.url));

async function bundle(name, path, global) {
  const config = script(root + path, name, { name: global, target: 'es2017' });
  const build = await rollup({ ...config, external: ['fetch-blob'], logLevel: 'silent' });
  return (await build.generate(config.output)).output[0].code;
}

/** The minified source of a script that the contests load, or undefined if none has that name. */
export async function scriptNamed(name) {
  if (!Object.hasOwn(SOURCES, name)) return undefined;
  if (!bundled.has(name)) bundled.set(name, bundle(name, ...SOURCES[name]));
  return bundled.get(name);
}
