import { unitAt, UTF_8, WIDE_ENCODINGS, type Encoding } from './encoding.ts';

/** How many bytes we look at to recognize an encoding. */
export const HEAD_SIZE = 4096;

/** The encoding that a byte-order mark announces. */
export function markedEncoding(head: Uint8Array): Encoding | undefined {
  if (head[0] === 0xef && head[1] === 0xbb && head[2] === 0xbf) return UTF_8;
  // The mark of UTF-32LE starts with that of UTF-16LE, so the last match counts.
  return WIDE_ENCODINGS.filter((encoding) => unitAt(head, 0, encoding) === 0xfeff).pop();
}

/** UTF-16 or UTF-32 without a mark. Much of it is valid UTF-8 too, and would be misread as that. */
export function unmarkedEncoding(head: Uint8Array): Encoding | undefined {
  const [first, second] = WIDE_ENCODINGS.filter((encoding) => looksLike(head, encoding));
  // Bytes that look like text in both byte orders are not text.
  return first?.unitSize === second?.unitSize ? undefined : first;
}

const isSpace = (unit: number): boolean => unit === 0x20 || unit === 0x0a || unit === 0x0d;

/**
 * Text has no control codes below tab. In addition, either most units have a high byte that 8-bit
 * text never has, or most space and newline bytes belong to units that are spaces or newlines.
 */
function looksLike(head: Uint8Array, encoding: Encoding): boolean {
  const { unitSize } = encoding;
  const length = Math.min(head.length, HEAD_SIZE);
  let lowUnits = 0;
  let spaceUnits = 0;
  let spaceBytes = 0;
  for (let offset = 0; offset < length; offset++) {
    if (isSpace(head[offset]!)) spaceBytes++;
    if (offset % unitSize) continue;
    const unit = unitAt(head, offset, encoding);
    if (unit < 9 || unit > 0x10ffff) return false;
    // The alphabets up to Arabic, and Thai and Lao.
    if (unitSize === 4 ? unit : unit < 0x900 || unit >> 8 === 0x0e) lowUnits++;
    if (isSpace(unit)) spaceUnits++;
  }
  return lowUnits * 2 > Math.ceil(length / unitSize) || spaceUnits * 2 > spaceBytes;
}
