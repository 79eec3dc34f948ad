import { constructBlob } from '../../convert/build-blob.ts';
import { createInternalURL } from '../../object-url/internal-url.ts';
import { isScriptURL } from '../../platform/marks.ts';
import { LINGER_MS } from './elements.ts';

/** An object URL that is revoked once its download has had time to start. */
export function temporaryURL(blob: Blob): string {
  const [url, revoke] = createInternalURL(blob);
  setTimeout(revoke, LINGER_MS);
  return url;
}

/** Calls `follow` with a URL that downloads the Blob; synchronously, unless URLs are polyfilled. */
export function withDownloadURL(blob: Blob, follow: (url: string, untyped: Blob) => void): void {
  // Hide the type, or browsers change the extension to match it, or show the file instead.
  // A slice could change the type too, but in Firefox it cuts short a file that has grown.
  const untyped = constructBlob([blob], { type: 'application/octet-stream' });
  const url = temporaryURL(untyped);
  if (!isScriptURL(String(url))) return follow(url, untyped);
  // The engine cannot load a polyfilled object URL, but it can load a data: URL.
  const reader = new FileReader();
  reader.onload = () => follow(reader.result as string, untyped);
  reader.readAsDataURL(untyped);
}
