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
 * Frees the buffer of spent bytes in Firefox, which lets hundreds of megabytes wait for its collector.
 * Not in Chromium: there it is such buffers that make the collector come for the decoded text.
 */
export function releaseBytes({ buffer }: Uint8Array<ArrayBuffer>): void {
  if (isFirefox()) buffer.transfer?.(0);
}
