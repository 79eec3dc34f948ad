import type { ExpectedFailure } from '../format.ts';

/** What fails for a whole table of channels or consumers. */
export const wholeTables: ExpectedFailure[] = [
  {
    reason:
      'WebKit makes two copies of a Blob that occurs twice in a value, and a script has no say in how an object is cloned.',
    on: ['webkit', 'webkit-opfs', 'wpe', 'qtwebkit', 'phantom21', 'phantom19'],
    cases: [],
    matching: /^blob\.clone\/copies-a-repeated-blob-/,
  },
  {
    reason: 'WebKit loads no font from an object URL that has a fragment.',
    on: ['webkit', 'webkit-opfs'],
    cases: ['url.object-urls/is-a-font-source-with-a-fragment'],
  },
  {
    reason: "The engine's elements and workers cannot load an object URL that has a fragment.",
    on: ['qtwebkit', 'phantom21'],
    cases: [],
    matching: /-source-with-a-fragment$/,
  },
];
