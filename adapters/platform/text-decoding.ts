// Probes are synchronous and reading a Blob is not, so these faults cannot be probed for. Instead we
// name the engines, and the conformance cases check those guesses.
import type { Scope } from './scope.ts';

/** Whether the engine's `readAsText` heeds the charset of a Blob's type. */
export function readerHeedsCharset({ navigator }: Scope): boolean {
  return /(Firefox|Deno)\//.test(navigator.userAgent);
}

/** Whether the engine's `blob.text()` is UTF-8 whatever the first bytes. Node 20 has no navigator. */
export function textIsAlwaysUTF8({ navigator }: Scope): boolean {
  return !navigator || /(Firefox|Deno|Node.js|jsdom)\//.test(navigator.userAgent);
}

/** Whether `blob.text()` starts with the byte-order mark of a UTF-8 file, as in happy-dom 21. */
export function textKeepsBOM({ navigator }: Scope): boolean {
  return /HappyDOM/.test(navigator?.userAgent);
}

/** Whether an empty Blob may read as just `data:`, as in Chromium 102, Safari 16 and their time. */
export function cutsEmptyDataURLs({ navigator }: Scope): boolean {
  return /Chrome\/([7-9]|1[01])\d\.|Version\/1[3-6]\./.test(navigator?.userAgent);
}
