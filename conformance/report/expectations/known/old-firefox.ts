import type { ExpectedFailure } from '../format.ts';

/** What fails in Firefox from 68 to 140 ESR. */
export const oldFirefoxes: ExpectedFailure[] = [
  {
    reason: 'The engine loads no object URL that has spaces around it or a scheme in capitals.',
    on: ['firefox140'],
    cases: ['url.object-urls/loads-what-parses-to-the-url'],
  },
  {
    reason:
      "The engine's FormData escapes a quote in a file name with a backslash, and has text for an empty file input. Blobwright does not replace FormData.",
    on: ['firefox78', 'firefox68'],
    cases: ['file.form-data/escapes-the-file-name', 'file.form-data/takes-the-files-of-a-form'],
  },
  {
    reason:
      "The engine's `fetch` makes up a type for a Blob that has none. Blobwright's own answer would hold all of the Blob in memory, so it leaves that.",
    on: ['firefox78', 'firefox68'],
    cases: ['url.object-urls/gives-fetch-no-type-of-its-own'],
  },
  {
    reason: 'The test needs Float16Array, which the engine lacks and is no part of the File API.',
    on: ['firefox115', 'firefox78', 'firefox68'],
    cases: [
      'wpt.blob.Blob-constructor/Passing a Float16Array as element of the blobParts array should work.',
    ],
  },
];
