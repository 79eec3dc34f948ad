import type { ExpectedFailure } from '../format.ts';

const repeatedBlobs = (...channels: string[]): string[] =>
  channels.map((name) => `blob.clone/copies-a-repeated-blob-once-through-${name}`);

const fragments = (...consumers: string[]): string[] =>
  consumers.map((name) => `url.object-urls/is-${name}-source-with-a-fragment`);

/** What fails for a whole table of channels or consumers. */
export const wholeTables: ExpectedFailure[] = [
  {
    reason:
      'WebKit makes two copies of a Blob that occurs twice in a value, and a script has no say in how an object is cloned.',
    on: ['webkit', 'webkit-opfs', 'wpe', 'qtwebkit', 'phantom21', 'phantom19'],
    cases: repeatedBlobs(
      'a-broadcast-channel',
      'a-frame',
      'a-message-channel',
      'a-worker',
      'indexed-db',
      'structured-clone',
      'the-history',
      'the-window',
    ),
  },
  {
    reason: 'WebKit loads no font from an object URL that has a fragment.',
    on: ['webkit', 'webkit-opfs', 'qtwebkit'],
    cases: fragments('a-font'),
  },
  {
    reason: "The engine's elements and workers cannot load an object URL that has a fragment.",
    on: ['qtwebkit', 'phantom21'],
    cases: fragments(
      'a-frame',
      'a-script',
      'a-shared-worker',
      'a-source-element',
      'a-srcset',
      'a-style-sheet',
      'a-text-track',
      'a-video',
      'a-window',
      'a-worker',
      'an-audio',
      'an-embed',
      'an-image',
      'an-image-button',
      'an-import-scripts',
      'an-imported-style-sheet',
      'an-object',
      'an-svg-image',
    ),
  },
];
