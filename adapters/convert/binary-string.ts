/** Few enough arguments not to overflow the call stack of any engine. */
const UNITS_PER_CALL = 0x2000;

/** A string with one code unit for each number. */
export function stringOfUnits(units: Uint8Array | Uint16Array): string {
  let text = '';
  for (let start = 0; start < units.length; start += UNITS_PER_CALL) {
    // In PhantomJS 1.9, `apply` rejects a typed array.
    const run: number[] = [].slice.call(units, start, start + UNITS_PER_CALL);
    text += String.fromCharCode.apply(null, run);
  }
  return text;
}

/** The bytes of a string whose code units are all below 256, such as `atob` returns. */
export function bytesOfBinaryString(text: string): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index);
  return bytes;
}
