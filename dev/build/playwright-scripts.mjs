import { script } from './bundles.mjs';

const pageModule = (input, name) =>
  script(input, `dist/toolkit/playwright-${name}.js`, { name: 'blobwrightPage', target: 'es2017' });

const firefoxScript = (name, global) =>
  script(
    `conformance/playwright/firefox/privileged/${name}.ts`,
    `dist/toolkit/firefox-${name}.js`,
    {
      name: global,
      target: 'es2022',
    },
  );

/** The scripts that `blobwright/playwright` puts into pages, and into Firefox. */
export default [
  pageModule('polyfills/testing/remote.ts', 'files'),
  pageModule('conformance/playwright/page/object-urls.ts', 'object-urls'),
  firefoxScript('agent', 'blobwrightAgent'),
  firefoxScript('content'),
];
