import { bytesOfBinaryString } from './binary-string.ts';
import { toWellFormed } from './well-formed.ts';

/** What TextEncoder does, on engines without one too. */
export function encodeUTF8(text: string): Uint8Array<ArrayBuffer> {
  if (typeof TextEncoder === 'function') return new TextEncoder().encode(text);
  return bytesOfBinaryString(unescape(encodeURIComponent(toWellFormed(text))));
}
