import type { ExpectedFailure } from '../format.ts';

/** What fails where the engine can make no Blob, so that ours are in script or missing. */
export const enginesWithoutBlobs: ExpectedFailure[] = [
  {
    reason:
      'The engine has no typed arrays, no files and no object URLs, so there is nothing to build a Blob on.',
    on: ['ie9'],
    cases: [
      'retired.media-stream-url/plays-and-is-found-again',
      'url.registry/hits-where-the-engine-does',
    ],
    matching: /^(blob\.text.*|(blob|file)\.constructor|file-reader\.interface|url\.object-urls)\//,
  },
  {
    reason: "The engine's own APIs do not know a Blob that is made in script.",
    on: ['firefox4', 'no-file-api'],
    cases: [
      'blob.beacon/sends-the-bytes',
      'blob.differential/agrees-with-the-model-in-messages',
      'blob.elements/becomes-an-image-bitmap',
      'blob.elements/puts-a-file-into-an-input',
      'url.object-urls/stays-with-a-request-once-parsed',
      'url.registry/finds-the-url-of-a-worker',
      'url.registry/forgets-a-worker-that-ends',
      'url.registry/is-found-by-a-worker',
      'url.registry/keeps-the-name-across-workers',
    ],
    matching: /^(blob\.clone\/keeps|blob\.fetch\/(is|sends-the-body|takes))-/,
  },
  {
    reason:
      "The engine's FormData and DataTransfer cannot take a Blob that is made in script; it is refused with an error.",
    on: ['firefox4', 'no-file-api'],
    cases: ['filesFromEvent/takes-the-files-of-a-paste'],
    matching: /^file\.form-data\/(escapes|gives|keeps|makes|sends-each|sends-the)-/,
  },
  {
    reason: 'An element or a worker cannot load an object URL that is made in script.',
    on: ['firefox4', 'no-file-api'],
    cases: [
      'resolveBlob/fetches-the-url-of-a-worker',
      'retired.one-time-only/is-revoked-after-markup-loads',
      'retired.one-time-only/serves-one-image',
    ],
    matching: /^url\.object-urls\/is-.*-source$/,
  },
  {
    reason: 'A link cannot download an object URL that is made in script; `save` can.',
    on: ['no-file-api'],
    cases: ['retired.save-as/old-anchor-idiom-with-a-revoke'],
    matching: /^anchor\.download\/(heeds|saves-(a-large|from|twice|when))-/,
  },
  {
    reason:
      'With the interfaces deleted, what the engine itself makes or takes is of a class that no script can name.',
    on: ['no-file-api'],
    cases: [
      'blob.elements/comes-from-an-offscreen-canvas',
      'blob.fetch/receives-a-working-blob',
      'blob.xhr/receives-a-working-blob',
      'file-reader.interface/reads-a-picked-file',
      'file.form-data/is-parsed-from-a-response',
      'resolveBlob/names-a-media-source',
      'retired.file-properties/describe-a-picked-file',
      'url.registry/tells-a-media-source-from-a-blob',
    ],
    matching: /^retired\.file-system\/(appends|grants|removes|url)-/,
  },
];
