import { vendorSlice } from '../../platform/vendor.ts';

export const MARK = '\ufeff';

/** Whether bytes start with the byte order mark of UTF-8 or UTF-16. */
export function startsWithMark(bytes: Uint8Array): boolean {
  const isUTF8 = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
  const firstUnit = (bytes[0]! << 8) | bytes[1]!;
  return isUTF8 || firstUnit === 0xfeff || firstUnit === 0xfffe;
}

/** The same of a Blob. It takes a callback because `saveAs` runs without Promise. */
export function checkForMark(blob: Blob, then: (hasMark: boolean) => void): void {
  const reader = new FileReader();
  reader.onloadend = () => then(startsWithMark(new Uint8Array(reader.result as ArrayBuffer)));
  reader.readAsArrayBuffer((vendorSlice(blob) || blob.slice).call(blob, 0, 3));
}
