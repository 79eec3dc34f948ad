import { cannotRead, tooLongForString, type ReadSource } from '../cannot-read.ts';
import { decodeLegacy } from './decode-legacy.ts';
import { decodeStrictUTF8, decodeWide, type Decoded } from './decode-unicode.ts';
import { UTF_8, type Encoding } from './encoding.ts';

/** Decodes the bytes that `source` has from `start` on, or rejects with an EncodingError. */
export async function decode(
  source: ReadSource,
  start: number,
  bytes: Uint8Array,
  encoding: Encoding,
): Promise<string> {
  let decoded: Decoded;
  if (encoding === UTF_8) decoded = decodeStrictUTF8(bytes);
  else if (encoding.unitSize > 1) decoded = decodeWide(bytes, encoding);
  else decoded = await decodeLegacy(bytes, encoding.name);

  if (typeof decoded === 'number') {
    const offset = start + decoded;
    const why =
      `it is not valid ${encoding.name} at byte offset ${offset}; ` +
      'if it is text, name its encoding in the option encoding or fallbackEncoding';
    throw Object.assign(cannotRead(source, 'EncodingError', why), { offset });
  }
  // 32-bit Chromium has a lower string limit than ours, and past it decodes to an empty string.
  if (!decoded && bytes.length > 0xffff) throw tooLongForString(source);
  return decoded;
}
