import { readFileSync, rmSync } from 'node:fs';
import { modules, script } from './dev/build/bundles.mjs';
import { declarations } from './dev/build/declarations.mjs';
import toolkitScripts from './dev/build/toolkit-scripts.mjs';

const manifest = JSON.parse(readFileSync('package.json', 'utf8'));

/** The manifest is the one list of entry points: each names its source by its path in dist/esm. */
const sources = Object.values(manifest.exports)
  .flatMap((entry) => entry.import ?? [])
  .concat(manifest.bin.blobwright)
  .map((path) => path.replace(/^.*dist\/esm\/(.*)\.js$/, '$1.ts'));

// A file of an earlier build must not end up in the package.
rmSync('dist', { recursive: true, force: true });

export default [
  modules(sources, process.env.BLOBWRIGHT_SKIP_TYPES ? [] : [declarations()]),
  script('polyfills/entries/script.ts', 'dist/blobwright.js', {
    name: 'blobwright',
    target: 'es2017',
  }),
  script('polyfills/entries/script-es5.ts', 'dist/blobwright.es5.js', { name: 'blobwright' }),
  script('polyfills/entries/script-retired.ts', 'dist/blobwright-retired.js', {
    name: 'blobwrightRetired',
  }),
  script('adapters/save/service-worker/main.ts', 'dist/blobwright-sw.js', { target: 'es2017' }),
  ...toolkitScripts,
];
