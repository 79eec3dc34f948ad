import { buildBlob } from '../../convert/build-blob.ts';
import { honoursDownload } from '../../platform/download-attribute.ts';
import { globalScope } from '../../platform/scope.ts';
import { isScriptURL } from '../../platform/script-url.ts';
import { objectURLs, vendorSaveBlob } from '../../platform/vendor.ts';
import { cannotSave } from '../cannot-save.ts';
import { clickLink } from './click-link.ts';

/** How long an object URL outlives its click: Safari reads it only once the user has agreed. */
export const URL_LIFETIME_MS = 40_000;

/** Whether `startDownload` has a means here. */
export function canDownload(): boolean {
  return !!(globalScope.document && (vendorSaveBlob() || objectURLs()));
}

/** Hands a Blob to the browser's downloads, and tells how. Call it from a job of the queue. */
export function startDownload(blob: Blob, name: string): 'msSaveBlob' | 'anchor' | 'octet-stream' {
  // EdgeHTML has both, and its links are the less reliable.
  const msSaveBlob = vendorSaveBlob();
  if (msSaveBlob) {
    if (msSaveBlob.call(navigator, blob, name) === false) throw cannotSave('msSaveBlob refused');
    return 'msSaveBlob';
  }

  const isNamed = honoursDownload();
  const follow = (url: string): void => {
    if (isNamed) clickLink(url, name);
    else if (!open(url)) location.href = url;
  };
  // Given a type that they know, engines change the extension to fit it, or show the file.
  // A slice could change the type too, but in Firefox it cuts short a file that has grown.
  const bare = buildBlob([blob], { type: 'application/octet-stream' });
  const urls = objectURLs()!;
  const url = urls.createObjectURL(bare);
  setTimeout(() => urls.revokeObjectURL(url), URL_LIFETIME_MS);
  if (isScriptURL(url)) {
    // The engine cannot resolve what a polyfill made.
    const reader = new FileReader();
    reader.onload = () => follow(reader.result as string);
    reader.readAsDataURL(bare);
  } else {
    follow(url);
  }
  return isNamed ? 'anchor' : 'octet-stream';
}
