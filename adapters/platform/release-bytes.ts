import { isFirefox } from './is-firefox.ts';

/**
 * Frees the buffer of spent bytes in Firefox, which lets hundreds of megabytes wait for its collector.
 * Not in Chromium: there it is such buffers that make the collector come for the decoded text.
 */
export function releaseBytes({ buffer }: Uint8Array<ArrayBuffer>): void {
  if (isFirefox()) buffer.transfer?.(0);
}
