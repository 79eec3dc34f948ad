import { stringOfUnits } from '../../convert/binary-string.ts';
import { unitAt, UTF_8, WIDE_ENCODINGS, type Encoding } from './encoding.ts';

/** How many bytes we look at to recognize an encoding. */
export const HEAD_SIZE = 4096;

/** The encoding that a byte-order mark announces. */
export function markedEncoding(head: Uint8Array): Encoding | undefined {
  if (head[0] === 0xef && head[1] === 0xbb && head[2] === 0xbf) return UTF_8;
  // The mark of UTF-32LE starts with that of UTF-16LE, so the last match counts.
  return WIDE_ENCODINGS.filter((encoding) => unitAt(head, 0, encoding) === 0xfeff).pop();
}

/** The declaration of XML, a `<meta>` tag of HTML, or the `@charset` of CSS. */
const DECLARATION =
  /^\s*(?:<\?xml [^>]*encoding|<[^]*?meta [^<>]*charset|@charset)[\s="']+([\w:.-]+)/i;

/** The label that a document gives itself. It may be stale, as editors convert files and leave it. */
export function labelInText(head: Uint8Array): string | undefined {
  return DECLARATION.exec(stringOfUnits(head.subarray(0, HEAD_SIZE)))?.[1];
}

/** UTF-16 or UTF-32 without a mark. Much of it is valid UTF-8 too, and would be misread as that. */
export function unmarkedEncoding(head: Uint8Array): Encoding | undefined {
  // UTF-32 also looks like UTF-16 with NULs between its letters, so the widest counts.
  const [widest, next] = WIDE_ENCODINGS.filter((encoding) => looksLike(head, encoding)).reverse();
  // Bytes that look like text in both byte orders are not text.
  return widest?.unitSize === next?.unitSize ? undefined : widest;
}

const isSpace = (unit: number): boolean => unit === 0x20 || unit === 0x0a || unit === 0x0d;

/**
 * Either most units have a high byte that 8-bit text never has, or most space and newline bytes
 * belong to units that are spaces or newlines. NULs end, pad or separate strings, and don't count.
 */
function looksLike(head: Uint8Array, encoding: Encoding): boolean {
  const { unitSize } = encoding;
  const length = Math.min(head.length, HEAD_SIZE);
  let units = 0;
  let lowUnits = 0;
  let controls = 0;
  let spaceUnits = 0;
  let spaceBytes = 0;
  for (let offset = 0; offset < length; offset++) {
    if (isSpace(head[offset]!)) spaceBytes++;
    const unit = offset % unitSize ? 0 : unitAt(head, offset, encoding);
    if (unit > 0x10ffff) return false;
    // Before a NUL, the zero half of a unit may be the padding of 8-bit text.
    if (unit === 0 || unitAt(head, offset + unitSize, encoding) === 0) continue;
    units++;
    if (unit < 9) controls++;
    // The planes that have letters; or the alphabets up to Arabic, and Thai and Lao.
    if (unitSize === 4 ? unit < 0x40000 : unit < 0x900 || unit >> 8 === 0x0e) lowUnits++;
    if (isSpace(unit)) spaceUnits++;
  }
  // Codes below tab separate the fields of some exports, but are far more common in binary files.
  if (controls) return lowUnits === units && controls * 2 < units;
  return lowUnits * 2 > units || spaceUnits * 2 > spaceBytes;
}
