import { stringOfUnits } from '../../convert/binary-string.ts';
import { decodeUTF8, encodeUTF8 } from '../../convert/text.ts';
import { unitAt, type Encoding } from './encoding.ts';

/** The text, or the offset of the first byte that is not valid. */
export type Decoded = string | number;

export function decodeStrictUTF8(bytes: Uint8Array): Decoded {
  const text = decodeUTF8(bytes);
  // Each U+FFFD marks an error, unless the input really has that character there.
  let from = 0;
  let offset = 0;
  for (let found = text.indexOf('\ufffd'); found >= 0; found = text.indexOf('\ufffd', from)) {
    offset += encodeUTF8(text.slice(from, found)).length;
    if (bytes[offset] !== 0xef || bytes[offset + 1] !== 0xbf || bytes[offset + 2] !== 0xbd) {
      return offset;
    }
    from = found + 1;
    offset += 3;
  }
  return text;
}

/** UTF-16 or UTF-32. No engine has a decoder for the latter. */
export function decodeWide(bytes: Uint8Array, encoding: Encoding): Decoded {
  const units = new Uint16Array(bytes.length >> 1);
  let length = 0;
  for (let offset = 0; offset < bytes.length; offset += encoding.unitSize) {
    // A truncated unit is NaN.
    const unit = unitAt(bytes, offset, encoding);
    if (!(unit <= 0x10ffff)) return offset;
    if (unit > 0xffff) {
      units[length++] = 0xd7c0 + (unit >> 10);
      units[length++] = 0xdc00 + (unit & 0x3ff);
      continue;
    }
    units[length++] = unit;
    if (unit < 0xd800 || unit > 0xdfff) continue;
    const trail = unitAt(bytes, offset + 2, encoding);
    if (encoding.unitSize > 2 || unit > 0xdbff || trail >> 10 !== 0xdc00 >> 10) return offset;
    units[length++] = trail;
    offset += 2;
  }
  return stringOfUnits(units.subarray(0, length));
}
