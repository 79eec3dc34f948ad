import { constructBlob } from '../../convert/build-blob.ts';
import type { RegistryLookUp } from '../../object-url/registry.ts';
import { isScriptURL } from '../../platform/marks.ts';
import { objectURLs } from '../../platform/vendor.ts';
import { LINGER_MS } from './elements.ts';

/** An object URL that we revoke ourselves, so `listObjectURLs` must not report it as a leak. */
export function internalURL(blob: Blob): string {
  const urls = objectURLs()!;
  const url = urls.createObjectURL(blob);
  // Importing the registry would add it to every bundle.
  const lookUp = (urls as { getFromObjectURL?: RegistryLookUp }).getFromObjectURL;
  Object(lookUp?.registry?.entries.get(url)).internal = true;
  return url;
}

/** An object URL that is revoked once its download has had time to start. */
export function temporaryURL(blob: Blob): string {
  const urls = objectURLs()!;
  const url = internalURL(blob);
  setTimeout(() => urls.revokeObjectURL(url), LINGER_MS);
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
