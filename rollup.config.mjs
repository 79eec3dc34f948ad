import { rmSync } from 'node:fs';
import { licences } from './dev/build/built-in.mjs';
import { script } from './dev/build/bundles.mjs';
import { es5Modules, modernModules, nodeModules } from './dev/build/modules.mjs';
import playwrightScripts from './dev/build/playwright-scripts.mjs';
import toolkitScripts from './dev/build/toolkit-scripts.mjs';

/** What only an app that installs the package needs. A quick build leaves it out. */
async function forApps() {
  const { declarations } = await import('./dev/build/declarations.mjs');
  return [declarations(), es5Modules()];
}

// A file of an earlier build must not end up in the package.
rmSync('dist', { recursive: true, force: true });

const bundles = [
  modernModules(),
  nodeModules(),
  script('polyfills/entries/script.ts', 'dist/blobwright.js', {
    name: 'blobwright',
    target: 'es2017',
  }),
  script('polyfills/entries/script-es5.ts', 'dist/blobwright.es5.js', { name: 'blobwright' }),
  script('polyfills/entries/script-retired.ts', 'dist/blobwright-retired.js', {
    name: 'blobwrightRetired',
  }),
  script('polyfills/entries/registry-workers.ts', 'dist/blobwright-registry-workers.js'),
  script('adapters/save/service-worker/main.ts', 'dist/blobwright-sw.js', { target: 'es2017' }),
  ...toolkitScripts,
  ...playwrightScripts,
  ...(process.env.BLOBWRIGHT_SKIP_TYPES ? [] : await forApps()),
];

export default bundles.map((bundle) => ({ ...bundle, plugins: [...bundle.plugins, licences] }));
