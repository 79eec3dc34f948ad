import { script } from './bundles.mjs';

const pageModule = (input, name) =>
  script(input, `dist/toolkit/playwright-${name}.js`, { name: 'blobwrightPage', target: 'es2017' });

/** The scripts that `blobwright/playwright` puts into pages. */
export default [
  pageModule('polyfills/testing/remote.ts', 'files'),
  pageModule('conformance/playwright/page/object-urls.ts', 'object-urls'),
];
