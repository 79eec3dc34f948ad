import type { ExpectedFailure } from '../format.ts';

/** What fails in old browsers that have Blobs of their own. */
export const oldEngines: ExpectedFailure[] = [
  {
    reason:
      'The engine has neither the `download` attribute nor `msSaveBlob`, so no script can name a download.',
    on: ['firefox4', 'firefox12', 'safari6', 'android4', 'safari10'],
    cases: [
      'anchor.download/heeds-the-listeners',
      'anchor.download/saves-a-data-url',
      'anchor.download/saves-a-large-blob-revoked-at-once',
      'anchor.download/saves-a-long-base64-url-on-a-dispatched-click',
      'anchor.download/saves-from-a-detached-link',
      'anchor.download/saves-twice-under-the-name-of-the-moment',
      'anchor.download/saves-when-a-person-clicks',
      'retired.file-system/url-downloads',
      'retired.save-as/old-anchor-idiom-with-a-revoke',
    ],
  },
  {
    reason:
      'The engine ignores the `download` attribute and has no `msSaveBlob`, so no script can name a download.',
    on: ['ios12'],
    cases: [
      'anchor.download/heeds-the-listeners',
      'anchor.download/saves-a-data-url',
      'anchor.download/saves-a-large-blob-revoked-at-once',
      'anchor.download/saves-a-long-base64-url-on-a-dispatched-click',
      'anchor.download/saves-from-a-detached-link',
      'anchor.download/saves-twice-under-the-name-of-the-moment',
      'anchor.download/saves-when-a-person-clicks',
      'retired.file-system/url-downloads',
      'retired.save-as/old-anchor-idiom-with-a-revoke',
    ],
  },
  {
    reason: "The engine's IndexedDB cannot store a Blob, which the emulated file system needs too.",
    on: ['qtwebkit', 'phantom21'],
    cases: [
      'blob.clone/keeps-a-blob-through-indexed-db',
      'blob.clone/keeps-a-file-through-indexed-db',
      'retired.file-system/appends-moves-and-reads-back',
      'retired.file-system/appends-moves-and-reads-back@worker',
      'retired.file-system/grants-and-reports-quota',
      'retired.file-system/removes-only-what-is-named',
      'retired.file-system/removes-only-what-is-named@worker',
      'retired.file-system/url-is-an-image-source',
    ],
  },
  {
    reason:
      'The engine cannot construct a File, so ours is a Blob underneath, and the engine copies or takes it as one.',
    on: [
      'qtwebkit',
      'phantom21',
      'phantom19',
      'ie10',
      'ie11',
      'edge-legacy',
      'firefox12',
      'safari6',
      'android4',
      'safari10',
    ],
    cases: [
      'blob.clone/keeps-a-file-through-a-frame',
      'blob.clone/keeps-a-file-through-a-message-channel',
      'blob.clone/keeps-a-file-through-a-worker',
      'blob.clone/keeps-a-file-through-indexed-db',
      'blob.clone/keeps-a-file-through-the-history',
      'blob.clone/keeps-a-file-through-the-window',
      'blob.elements/puts-a-file-into-an-input',
      'file.form-data/gives-its-entries-back',
      'filesFromEvent/takes-the-files-of-a-paste',
    ],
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
      'blob.constructor/keeps-awkward-text',
      'blob.constructor/keeps-awkward-text@worker',
      'blob.constructor/needs-no-arguments',
      'blob.constructor/needs-no-arguments@worker',
      'blob.constructor/replaces-half-a-pair',
      'blob.constructor/replaces-half-a-pair@worker',
      'blob.constructor/takes-the-type-as-given',
      'blob.constructor/takes-the-type-as-given@worker',
      'blob.constructor/turns-other-parts-into-text',
      'blob.constructor/turns-other-parts-into-text@worker',
      'blob.differential/agrees-with-the-model-in-file-reader',
      'blob.differential/agrees-with-the-model-in-methods',
      'blob.differential/agrees-with-the-model-in-object-urls',
      'blob.differential/agrees-with-the-model-in-xhr',
      'blob.text-stream/gives-text-that-is-awkward',
      'blob.text/gives-text-that-is-awkward',
      'file-reader.interface/reads-text-that-is-awkward',
      'readText/reads-large-and-awkward-text',
      'url.object-urls/loads-any-text-again-and-again',
    ],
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
    on: ['phantom21', 'phantom19'],
    cases: ['retired.one-time-only/serves-one-image'],
  },
  {
    reason:
      "The engine's XHR answers a revoked URL with status 404 and a `load` event, not with an `error` event.",
    on: ['qtwebkit', 'phantom21', 'phantom19'],
    cases: ['retired.one-time-only/serves-one-request'],
  },
  {
    reason: "The engine's XHR shows no headers for an object URL.",
    on: ['qtwebkit', 'phantom21', 'phantom19'],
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
    on: [
      'jsdom',
      'qtwebkit',
      'phantom21',
      'phantom19',
      'ie10',
      'ie11',
      'edge-legacy',
      'firefox4',
      'firefox12',
      'safari6',
      'android4',
      'safari10',
    ],
    cases: ['file-reader.encoding/falls-back-from-label-to-charset'],
  },
  {
    reason: "The engine's FileReaderSync ignores the charset of the type.",
    on: ['chromium78', 'chromium70', 'qtwebkit', 'phantom21', 'phantom19'],
    cases: [
      'file-reader.sync/falls-back-from-label-to-charset',
      'file-reader.sync/parses-the-charset-out-of-the-type',
    ],
  },
  {
    reason:
      "The engine's XHR counts no bytes of an upload, and sends a body without a type as a form.",
    on: ['phantom21', 'phantom19'],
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
    reason: 'The engine goes on loading the object URLs of a page that was left.',
    on: ['phantom21', 'phantom19'],
    cases: ['url.registry/lets-the-urls-of-a-page-that-was-left-end'],
  },
  {
    reason: 'The engine answers a range that is not valid with the whole Blob, or with none of it.',
    on: ['wpe'],
    cases: ['url.object-urls/checks-the-range-of-a-fetch'],
  },
  {
    reason:
      "The engine's Request does not keep the Blob of an object URL, so a revoke before the fetch takes effect.",
    on: ['chromium70'],
    cases: ['url.object-urls/stays-with-a-request-once-parsed'],
  },
  {
    reason:
      "The engine's FileList has no iterator, and its `createObjectURL` gives null for null. Both are left alone.",
    on: ['qtwebkit'],
    cases: ['file.list/is-iterable', 'url.object-urls/takes-only-a-blob'],
  },
  {
    reason: 'The engine answers a range that ends before its start with the whole Blob.',
    on: ['chromium102', 'chromium78'],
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
    on: ['chromium70', 'qtwebkit', 'phantom21', 'phantom19'],
    cases: ['url.object-urls/stays-with-an-xhr-once-opened'],
  },
];
