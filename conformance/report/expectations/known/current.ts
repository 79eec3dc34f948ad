import type { ExpectedFailure } from '../format.ts';

/** What fails in the browsers, runtimes and simulated DOMs of today. */
export const currentEngines: ExpectedFailure[] = [
  {
    reason: 'The engine has no way to get at the bytes of a Blob synchronously.',
    on: ['deno', 'bun'],
    cases: ['file-reader.sync/reads-any-size', 'file-reader.sync/reads-at-once'],
  },
  {
    reason:
      "The runtime's own `fetch` gets a range, a length or a method wrong for an object URL. Blobwright does not wrap a server's `fetch`.",
    on: ['deno', 'node'],
    cases: ['url.object-urls/gives-fetch-a-range'],
  },
  {
    reason:
      "The runtime's own `fetch` gets a range, a length or a method wrong for an object URL. Blobwright does not wrap a server's `fetch`.",
    on: ['bun'],
    cases: [
      'url.object-urls/gives-fetch-a-range',
      'url.object-urls/gives-fetch-type-and-bytes',
      'url.object-urls/refuses-fetch-once-revoked-or-to-post',
    ],
  },
  {
    reason: 'Node 20 clones a File as a Blob, and a script has no say in how an object is cloned.',
    on: ['node'],
    cases: [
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
    cases: ['blob.elements/puts-a-file-into-an-input'],
  },
];
