import { readSlice } from './read-slice.ts';

export const BOM = '\ufeff';

/** Whether bytes start with the byte order mark of UTF-8 or UTF-16. */
export function startsWithBOM(bytes: Uint8Array): boolean {
  const isUTF8 = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
  const firstUnit = (bytes[0]! << 8) | bytes[1]!;
  return isUTF8 || firstUnit === 0xfeff || firstUnit === 0xfffe;
}

/** The same for a Blob. It takes a callback, since `saveAs` must work without Promise. */
export function checkForBOM(blob: Blob, then: (hasBOM: boolean) => void): void {
  readSlice(blob, 0, 3, (bytes) => then(startsWithBOM(bytes)));
}
