import type { Scope } from './scope.ts';

/**
 * Whether the engine's `readAsText` heeds the charset of a Blob's type. Only an event could show it,
 * and a probe cannot wait for one, so this names the engines that are known to.
 */
export function readerHeedsCharset({ navigator }: Scope): boolean {
  return /(Firefox|Deno)\//.test(navigator.userAgent);
}
