// Probes are synchronous and reading a Blob is not, so these faults cannot be probed for. Instead we
// list the engines that pass the conformance cases, and treat all others as faulty.
import type { Scope } from './scope.ts';

/** Whether the engine's `readAsText` heeds the charset of a Blob's type. */
export function readerHeedsCharset({ navigator }: Scope): boolean {
  return /(Firefox|Deno)\//.test(navigator.userAgent);
}

/** Whether the engine's `blob.text()` is UTF-8 whatever the first bytes. Node 20 has no navigator. */
export function textIsAlwaysUTF8({ navigator }: Scope): boolean {
  return !navigator || /(Firefox|Deno|Node.js|jsdom)\//.test(navigator.userAgent);
}
