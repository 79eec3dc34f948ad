import { vendorSlice } from '../../platform/vendor.ts';

/** Reads part of a Blob; a failure gives no bytes. It takes a callback, so it needs no Promise. */
export function readSlice(
  blob: Blob,
  start: number,
  end: number,
  then: (bytes: Uint8Array<ArrayBuffer>) => void,
): void {
  const reader = new FileReader();
  reader.onloadend = () => then(new Uint8Array(reader.result as ArrayBuffer));
  reader.readAsArrayBuffer((vendorSlice(blob) || blob.slice).call(blob, start, end));
}
