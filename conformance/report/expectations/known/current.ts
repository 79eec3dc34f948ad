import type { ExpectedFailure } from '../format.ts';
import { readerCorners } from './corners.ts';

const OLD_FIREFOXES = ['firefox140', 'firefox115', 'firefox78', 'firefox68'];

/** What fails in the browsers, runtimes and simulated DOMs of today. */
export const currentEngines: ExpectedFailure[] = [
  ...readerCorners,
  {
    reason: 'The engine has no FileReaderSync, and no way to read a Blob synchronously.',
    on: ['deno', 'bun'],
    cases: [],
    matching: /^(idl\.file-reader-sync\/(has|refuses)|file-reader\.sync\/)/,
  },
  {
    reason:
      "The runtime's own `fetch` gets a range, a length or a method wrong for an object URL. Blobwright does not wrap a server's `fetch`.",
    on: ['deno', 'node'],
    cases: ['url.object-urls/checks-the-range-of-a-fetch', 'url.object-urls/gives-fetch-a-range'],
  },
  {
    reason:
      "The runtime's own `fetch` gets a range, a length or a method wrong for an object URL. Blobwright does not wrap a server's `fetch`.",
    on: ['bun'],
    cases: [
      'url.object-urls/checks-the-range-of-a-fetch',
      'url.object-urls/gives-fetch-a-range',
      'url.object-urls/gives-fetch-a-whole-response',
      'url.object-urls/gives-fetch-no-type-of-its-own',
      'url.object-urls/gives-fetch-type-and-bytes',
      'url.object-urls/heeds-the-signal-of-a-fetch',
      'url.object-urls/refuses-fetch-once-revoked-or-to-post',
    ],
  },
  {
    reason: 'Node 20 clones a File as a Blob, and a script has no say in how an object is cloned.',
    on: ['node'],
    cases: [
      'blob.clone/keeps-a-file-through-a-broadcast-channel',
      'blob.clone/keeps-a-file-through-a-message-channel',
      'blob.clone/keeps-a-file-through-structured-clone',
    ],
  },
  {
    reason: 'Every Blob of Bun has a `name`, which cannot be deleted from its prototype.',
    on: ['bun'],
    cases: [
      'blob.slice/gives-a-plain-blob-of-a-file',
      'blob.slice/gives-a-plain-blob-of-a-file@worker',
    ],
  },
  {
    reason: "Bun ignores the case of an object URL's id, which the standard and the registry heed.",
    on: ['bun'],
    cases: ['url.registry/hits-where-the-engine-does'],
  },
  {
    reason:
      "The engine's own FormData gives a Blob the wrong name where it has none or an empty one. Blobwright does not replace FormData.",
    on: ['bun'],
    cases: [
      'file.form-data/gives-its-entries-back',
      'file.form-data/makes-a-file-of-a-blob-in-append',
      'file.form-data/makes-a-file-of-a-blob-in-set',
      'file.form-data/sends-each-kind-of-field-by-fetch',
    ],
  },
  {
    reason:
      "The engine's own FormData gives a Blob the wrong name where it has none or an empty one. Blobwright does not replace FormData.",
    on: ['happy-dom'],
    cases: ['file.form-data/gives-its-entries-back'],
  },
  {
    reason:
      "The attributes of happy-dom's Blob and File are plain fields. Tests assign to them, so they are left writable.",
    on: ['happy-dom'],
    cases: ['blob.constructor/gives-what-cannot-be-changed'],
  },
  {
    reason:
      "happy-dom's object URLs are Node's, which name no origin. They are kept, since Node resolves no others.",
    on: ['happy-dom'],
    cases: ['url.object-urls/names-the-origin'],
  },
  {
    reason: 'happy-dom sends an ArrayBuffer of its own window as text. No Blob is involved.',
    on: ['happy-dom'],
    cases: ['blob.fetch/leaves-other-bodies-alone', 'blob.xhr/leaves-other-bodies-alone'],
  },
  {
    reason: "The `files` of happy-dom's DataTransfer are an array, not a FileList.",
    on: ['happy-dom'],
    cases: [
      'blob.elements/puts-a-file-into-an-input',
      'file.list/holds-the-files-of-a-data-transfer',
    ],
  },
  {
    reason:
      "happy-dom's FormData ignores some file names, and its `set` leaves later entries of the same name. Blobwright does not replace FormData.",
    on: ['happy-dom'],
    cases: [
      'file.form-data/keeps-files-of-one-name-in-order',
      'file.form-data/makes-a-file-of-a-blob-in-append',
      'file.form-data/makes-a-file-of-a-blob-in-set',
    ],
  },
  {
    reason: "happy-dom's `items.add` returns nothing, and its text inputs have `files`.",
    on: ['happy-dom'],
    cases: ['file.list/follows-the-items-of-a-data-transfer', 'file.list/is-empty-in-a-new-input'],
  },
  {
    reason:
      "happy-dom's XMLHttpRequest fires no upload events, has text for a response that has not come, and sends no body after a redirect.",
    on: ['happy-dom'],
    cases: [
      'blob.xhr/counts-the-upload-in-bytes',
      'blob.xhr/receives-one-blob-of-the-final-type',
      'blob.xhr/sends-the-blob-again-after-a-redirect',
    ],
  },
  {
    reason:
      "happy-dom's Response refuses a second read with an InvalidStateError, not a TypeError.",
    on: ['happy-dom'],
    cases: ['blob.fetch/is-read-once-from-a-response-and-its-clone'],
  },
  {
    reason: "Bun's `Response.blob()` chooses the type itself, and ignores the header.",
    on: ['bun'],
    cases: ['blob.fetch/takes-its-type-from-the-header'],
  },
  {
    reason:
      "The engine's Request does not keep the Blob of an object URL, so a revoke before the fetch takes effect.",
    on: ['node', 'bun', 'happy-dom', 'chromium70', ...OLD_FIREFOXES],
    cases: ['url.object-urls/stays-with-a-request-once-parsed'],
  },
  {
    reason:
      'A synchronous request cannot wait while Blobwright reads the Blob, so it is refused with an error.',
    on: ['jsdom', 'jsdom-latest', 'happy-dom'],
    cases: ['url.object-urls/gives-a-synchronous-xhr-the-text'],
  },
  {
    reason: 'The XMLHttpRequest of jsdom 26 sends a Blob without a type as `text/plain`.',
    on: ['jsdom'],
    cases: ['blob.xhr/sends-no-type-for-a-blob-without-one'],
  },
  {
    reason: "The `value` of happy-dom's file input starts with `/fake/path/`.",
    on: ['happy-dom'],
    cases: ['file.list/is-set-by-a-script-without-events'],
  },
];
