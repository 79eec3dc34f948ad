import { unitAt, UTF_8, WIDE_ENCODINGS, type Encoding } from './encoding.ts';

/** As many bytes as it takes to recognize an encoding. */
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
  // What reads as text in both byte orders is no text.
  return first?.unitSize === second?.unitSize ? undefined : first;
}

const isGap = (unit: number): boolean => unit === 0x20 || unit === 0x0a || unit === 0x0d;

/**
 * Text has none of the lowest control codes. Beyond that, most of its units have a high byte that
 * no 8-bit text has, or most of what looks like spaces and line ends fills a whole unit.
 */
function looksLike(head: Uint8Array, encoding: Encoding): boolean {
  const { unitSize } = encoding;
  const length = Math.min(head.length, HEAD_SIZE);
  let lowUnits = 0;
  let gapUnits = 0;
  let gapBytes = 0;
  for (let offset = 0; offset < length; offset++) {
    if (isGap(head[offset]!)) gapBytes++;
    if (offset % unitSize) continue;
    const unit = unitAt(head, offset, encoding);
    if (unit < 9 || unit > 0x10ffff) return false;
    // The alphabets up to Arabic, and Thai and Lao.
    if (unitSize === 4 ? unit : unit < 0x900 || unit >> 8 === 0x0e) lowUnits++;
    if (isGap(unit)) gapUnits++;
  }
  return lowUnits * 2 > Math.ceil(length / unitSize) || gapUnits * 2 > gapBytes;
}
