import { vendorSlice } from '../platform/vendor.ts';

/** Whether bytes start with the byte order mark of UTF-8 or UTF-16. */
export function startsWithMark(bytes: Uint8Array): boolean {
  return /^(239,187,191|255,254|254,255)/.test([].slice.call(bytes, 0, 3).join());
}

/** The same of a Blob. It takes a callback because `saveAs` runs without Promise. */
export function checkForMark(blob: Blob, then: (hasMark: boolean) => void): void {
  const reader = new FileReader();
  reader.onloadend = () => then(startsWithMark(new Uint8Array(reader.result as ArrayBuffer)));
  reader.readAsArrayBuffer((vendorSlice(blob) || blob.slice).call(blob, 0, 3));
}
