import type { ExpectedFailure } from '../format.ts';

const PHANTOMS = ['phantom21', 'phantom19'];
const OLD_WEBKITS = ['qtwebkit', ...PHANTOMS];
const MICROSOFTS = ['ie10', 'ie11', 'edge-legacy'];
/** Those that have Blobs, but neither a File constructor nor TextDecoder. */
const PROFILES_BEFORE_FILE = [...MICROSOFTS, 'firefox12', 'safari6', 'android4', 'safari10'];

/** What fails in old browsers that have Blobs of their own. */
export const oldEngines: ExpectedFailure[] = [
  {
    reason:
      'The engine has no `download` attribute that works and no `msSaveBlob`, so no script can name a download.',
    on: ['firefox4', 'firefox12', 'safari6', 'android4', 'safari10', 'ios12'],
    cases: ['retired.file-system/url-downloads', 'retired.save-as/old-anchor-idiom-with-a-revoke'],
    matching: /^anchor\.download\/(heeds|saves)-/,
  },
  {
    reason: "The engine's IndexedDB cannot store a Blob, which the emulated file system needs too.",
    on: ['qtwebkit', 'phantom21'],
    cases: [
      'blob.clone/keeps-a-blob-through-indexed-db',
      'blob.clone/keeps-a-file-through-indexed-db',
    ],
    matching: /^retired\.file-system\/(appends|grants|removes|url-is)-/,
  },
  {
    reason:
      'The engine cannot construct a File, so ours is a Blob underneath, and the engine copies or takes it as one.',
    on: [...OLD_WEBKITS, ...PROFILES_BEFORE_FILE],
    cases: [
      'blob.elements/puts-a-file-into-an-input',
      'file.form-data/gives-its-entries-back',
      'filesFromEvent/takes-the-files-of-a-paste',
    ],
    matching: /^blob\.clone\/keeps-a-file-/,
  },
  {
    reason: 'The engine cannot change the prototype of a Blob.',
    on: ['ie10'],
    cases: ['file.constructor/gives-an-instance'],
  },
  {
    reason: 'The engine shows no document from an object URL.',
    on: ['ie10', 'ie11'],
    cases: ['url.object-urls/is-a-frame-source'],
  },
  {
    reason: 'The engine does not tell when a file was changed.',
    on: ['firefox4', 'firefox12', 'safari6', 'android4'],
    cases: ['file.last-modified/gives-the-time-on-disk'],
  },
  {
    reason:
      "The engine's own Blob constructor converts its arguments loosely and normalizes text. It stays, since its Blobs name it for good and `blob.constructor === Blob` must hold.",
    on: ['phantom21'],
    cases: [
      'blob.constructor/converts-options-as-a-dictionary',
      'blob.constructor/guesses-no-type',
      'blob.differential/agrees-with-the-model-in-file-reader',
      'blob.differential/agrees-with-the-model-in-methods',
      'blob.differential/agrees-with-the-model-in-object-urls',
      'blob.differential/agrees-with-the-model-in-xhr',
      'url.object-urls/loads-any-text-again-and-again',
    ],
    matching: /awkward|^blob\.constructor\/(needs-no|replaces-half|takes-the-type|turns-other)-/,
  },
  {
    reason: "The engine's Blobs name its own constructor, and no script can change that.",
    on: ['phantom19'],
    cases: ['blob.constructor/shows-its-class', 'blob.constructor/shows-its-class@worker'],
  },
  {
    reason: "The engine's XHR cannot give a Blob as its response.",
    on: ['phantom19'],
    cases: [
      'blob.xhr/receives-a-working-blob',
      'blob.xhr/receives-one-blob-of-the-final-type',
      'url.object-urls/gives-xhr-a-blob',
    ],
  },
  {
    reason: 'A worker of this engine cannot make an object URL.',
    on: ['phantom19'],
    cases: ['resolveBlob/fetches-the-url-of-a-worker'],
  },
  {
    reason: 'The engine shows an image from its cache after the URL is revoked.',
    on: PHANTOMS,
    cases: ['retired.one-time-only/serves-one-image'],
  },
  {
    reason:
      "The engine's XHR answers a revoked URL with status 404 and a `load` event, not with an `error` event.",
    on: OLD_WEBKITS,
    cases: ['retired.one-time-only/serves-one-request'],
  },
  {
    reason: "The engine's XHR shows no headers for an object URL.",
    on: OLD_WEBKITS,
    cases: ['url.object-urls/gives-xhr-type-and-bytes'],
  },
  {
    reason:
      "The engine's XHR sends a Blob in a FormData without its name or bytes, and a FormData does not show a script its fields.",
    on: ['phantom19'],
    cases: [
      'file.form-data/escapes-the-file-name',
      'file.form-data/sends-each-kind-of-field-by-xhr',
      'file.form-data/sends-the-name',
    ],
  },
  {
    reason:
      'Without TextDecoder no script can tell that a label is unknown, so `readAsText` does not fall back on the charset of the type.',
    on: ['jsdom', 'firefox4', ...OLD_WEBKITS, ...PROFILES_BEFORE_FILE],
    cases: ['file-reader.encoding/falls-back-from-label-to-charset'],
  },
  {
    reason: 'Without TextDecoder no script can tell that a label is unknown.',
    on: OLD_WEBKITS,
    cases: ['file-reader.sync/falls-back-from-label-to-charset'],
  },
  {
    reason:
      "The engine's XHR counts no bytes of an upload, and sends a body without a type as a form.",
    on: PHANTOMS,
    cases: ['blob.xhr/counts-the-upload-in-bytes', 'blob.xhr/sends-no-type-for-a-blob-without-one'],
  },
  {
    reason: "The engine's synchronous XHR gives no answer for an object URL.",
    on: ['phantom19'],
    cases: ['url.object-urls/gives-a-synchronous-xhr-the-text'],
  },
  {
    reason: 'The engine goes on loading the object URLs of a page that was left.',
    on: ['phantom21'],
    cases: ['url.object-urls/ends-with-its-document'],
  },
  {
    reason: "The engine goes on loading a frame's object URLs once it shows another page.",
    on: PHANTOMS,
    cases: ['url.registry/lets-the-urls-of-a-page-that-was-left-end'],
  },
  {
    reason:
      "The engine's FileList has no iterator, and its `createObjectURL` gives null for null. Both are left alone.",
    on: ['qtwebkit'],
    cases: ['file.list/is-iterable', 'url.object-urls/takes-only-a-blob'],
  },
  {
    reason: 'The engine answers a range that is not valid, where it should refuse it.',
    on: ['chromium102', 'chromium78', 'wpe'],
    cases: ['url.object-urls/checks-the-range-of-a-fetch'],
  },
  {
    reason: 'The engine fires `input` and `change` when a script sets `files`.',
    on: ['chromium70'],
    cases: ['file.list/is-set-by-a-script-without-events'],
  },
  {
    reason:
      "The engine's XHR looks up an object URL in `send`, not in `open`. It loads such URLs itself, so it is not wrapped for that.",
    on: ['chromium70', ...OLD_WEBKITS],
    cases: ['url.object-urls/stays-with-an-xhr-once-opened'],
  },
];
