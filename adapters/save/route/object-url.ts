import { buildBlob } from '../../convert/build-blob.ts';
import { isScriptURL } from '../../platform/marks.ts';
import { objectURLs } from '../../platform/vendor.ts';
import { LINGER_MS } from '../page/elements.ts';

/** An object URL that is revoked once its download has had time to start. */
export function passingURL(blob: Blob): string {
  const urls = objectURLs()!;
  const url = urls.createObjectURL(blob);
  setTimeout(() => urls.revokeObjectURL(url), LINGER_MS);
  return url;
}

/** Calls `follow` with a URL from which the engine downloads the Blob: at once, if it can. */
export function withDownloadURL(blob: Blob, follow: (url: string, bare: Blob) => void): void {
  // Given a type that they know, engines change the extension to fit it, or show the file.
  // A slice could change the type too, but in Firefox it cuts short a file that has grown.
  const bare = buildBlob([blob], { type: 'application/octet-stream' });
  const url = passingURL(bare);
  if (!isScriptURL(String(url))) return follow(url, bare);
  // The engine cannot resolve what a polyfill made.
  const reader = new FileReader();
  reader.onload = () => follow(reader.result as string, bare);
  reader.readAsDataURL(bare);
}
