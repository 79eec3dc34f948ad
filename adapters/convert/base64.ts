import { bytesOfBinaryString } from './binary-string.ts';
import { decodeUTF8 } from './text.ts';

/** The digits of base64, in the order of their values. */
const ALPHABET = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/';

const PADDING = 0x3d;

/** Bytes as padded base64. `btoa` would need them as a string first, and old workers lack it. */
export function encodeBase64(bytes: Uint8Array): string {
  if (bytes.toBase64) return bytes.toBase64();
  const codes = bytesOfBinaryString(ALPHABET);
  const digits = new Uint8Array(Math.ceil(bytes.length / 3) * 4);
  for (let index = 0, length = 0; index < bytes.length; index += 3) {
    const group = (bytes[index]! << 16) | (bytes[index + 1]! << 8) | bytes[index + 2]!;
    digits[length++] = codes[group >> 18]!;
    digits[length++] = codes[(group >> 12) & 63]!;
    digits[length++] = index + 1 < bytes.length ? codes[(group >> 6) & 63]! : PADDING;
    digits[length++] = index + 2 < bytes.length ? codes[group & 63]! : PADDING;
  }
  return decodeUTF8(digits);
}

/** https://infra.spec.whatwg.org/#forgiving-base64-decode. Returns undefined for bad input. */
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

/** Faster than `atob` plus a copy. Old engines also differ in what `atob` accepts, and workers lack it. */
function decodeDigits(digits: string, alphabet: string): Uint8Array<ArrayBuffer> | undefined {
  const padding = digits.length % 4 ? 0 : digits.slice(-2).split('=').length - 1;
  const count = digits.length - padding;
  const bytes = new Uint8Array((count * 3) >>> 2);
  const values = new Uint8Array(128);
  // One more than each digit's value, so that 0 means an invalid character.
  for (let value = 0; value < 64; value++) values[alphabet.charCodeAt(value)] = value + 1;

  for (let index = 0, length = 0, bits = 0; index < count; index++) {
    const value = values[digits.charCodeAt(index)];
    if (!value) return undefined;
    bits = (bits << 6) | (value - 1);
    // The 2nd, 3rd and 4th digit of a group each complete a byte, leaving 4, 2 and 0 bits over.
    if (index & 3) bytes[length++] = bits >> (6 - 2 * (index & 3));
  }
  return count % 4 === 1 ? undefined : bytes;
}
