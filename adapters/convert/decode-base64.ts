/** Pieces that stay in the processor's cache decode faster, and need no second whole copy. */
const DIGITS_PER_CALL = 0x8000;

/** The Infra standard's forgiving-base64 decode: the bytes, or `undefined` for bad input. */
export function decodeBase64(text: string): Uint8Array<ArrayBuffer> | undefined {
  try {
    if (Uint8Array.fromBase64) return Uint8Array.fromBase64(text);
    // Old engines disagree on what `atob` forgives, so white space and padding are judged here.
    const digits = text.replace(/[\t\n\f\r ]/g, '');
    const count = digits.length % 4 ? digits.length : digits.length - paddingOf(digits);
    const bytes = new Uint8Array((count * 3) >>> 2);
    let length = 0;
    for (let start = 0; start < count; start += DIGITS_PER_CALL) {
      const piece = atob(digits.substr(start, DIGITS_PER_CALL));
      for (let index = 0; index < piece.length; index++) bytes[length++] = piece.charCodeAt(index);
    }
    return count % 4 !== 1 && length === bytes.length ? bytes : undefined;
  } catch {
    return undefined;
  }
}

function paddingOf(digits: string): number {
  return digits.slice(-2).split('=').length - 1;
}
