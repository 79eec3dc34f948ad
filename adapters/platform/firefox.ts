import { globalScope } from './scope.ts';
import { brandOf } from './values.ts';

export function isFirefox(): boolean {
  return /Firefox\//.test(globalScope.navigator?.userAgent);
}

/**
 * Whether slices of this Blob would hide that it has grown on disk. Other engines refuse to read a
 * changed file; Firefox reads what is there now, and ends each slice at the old size.
 */
export function slicesHideGrowth(blob: Blob): boolean {
  return brandOf(blob) === 'File' && isFirefox();
}

/**
 * Frees a buffer that is no longer needed. Firefox 153 lets hundreds of megabytes pile up before it
 * collects them. Don't do this in Chromium, where unused buffers are what triggers a collection.
 */
export function releaseBytes({ buffer }: Uint8Array<ArrayBuffer>): void {
  if (isFirefox()) buffer.transfer?.(0);
}

/** Firefox 115 has no swap file: a writable starts with the old content, and changes the file at once. */
export function writesFilesInPlace(): boolean {
  return /Firefox\/11\d\./.test(globalScope.navigator?.userAgent);
}
