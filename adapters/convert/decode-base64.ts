import { ALPHABET } from './base64-alphabet.ts';

/** The Infra standard's forgiving-base64 decode: the bytes, or `undefined` for bad input. */
export function decodeBase64(
  text: string,
  alphabet?: 'base64url',
): Uint8Array<ArrayBuffer> | undefined {
  if (!Uint8Array.fromBase64) {
    return decodeDigits(
      text.replace(/[\t\n\f\r ]/g, ''),
      alphabet ? ALPHABET.replace('+/', '-_') : ALPHABET,
    );
  }
  try {
    return Uint8Array.fromBase64(text, { alphabet });
  } catch {
    return undefined;
  }
}

/** Faster than `atob` and a copy. Old engines differ in what that forgives, and lack it in workers. */
function decodeDigits(digits: string, alphabet: string): Uint8Array<ArrayBuffer> | undefined {
  const padding = digits.length % 4 ? 0 : digits.slice(-2).split('=').length - 1;
  const count = digits.length - padding;
  const bytes = new Uint8Array((count * 3) >>> 2);
  const values = new Uint8Array(128);
  // One more than each digit's value, so that 0 stands for no digit.
  for (let value = 0; value < 64; value++) values[alphabet.charCodeAt(value)] = value + 1;

  for (let index = 0, length = 0, bits = 0; index < count; index++) {
    const value = values[digits.charCodeAt(index)];
    if (!value) return undefined;
    bits = (bits << 6) | (value - 1);
    // Each digit but the first of four completes a byte, with 4, 2 or no bits to spare.
    if (index & 3) bytes[length++] = bits >> (6 - 2 * (index & 3));
  }
  return count % 4 === 1 ? undefined : bytes;
}
