import { ALPHABET } from './base64-alphabet.ts';
import { bytesOfBinaryString } from './binary-string.ts';
import { decodeUTF8 } from './decode-utf8.ts';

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
