import { builtScript } from '../plan/scripts.ts';

/**
 * An expression that gives the exports of one of our bundles, and leaves no global in the page.
 * dev/build/playwright-scripts.mjs lists the bundles.
 */
export function pageModule(name: string, global = 'blobwrightPage'): string {
  return `(function () {
    ${builtScript(`toolkit/${name}.js`).source}
    var exports = self.${global};
    delete self.${global};
    return exports;
  })()`;
}

/** The helpers of `blobwright/testing`, as polyfills/testing/remote.ts offers them. */
export const testingModule = (): string => pageModule('playwright-files');
