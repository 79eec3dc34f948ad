import { analyse } from 'chardet';
import { openCursor, SLICE_SIZE, type ReadOptions } from './read/cursor.ts';
import { declaredEncoding } from './read/text/choose-encoding.ts';
import { decodeLegacy, hasDecoder } from './read/text/decode-legacy.ts';
import { decodeStrictUTF8 } from './read/text/decode-unicode.ts';
import { HEAD_SIZE, markedEncoding, unmarkedEncoding } from './read/text/recognize-encoding.ts';

/** How many bytes chardet gets. It is slow, and more bytes add little. */
const SAMPLE_SIZE = 0x10000;

/** In bytes. An error this close to the end of a slice may be a character that was cut in two. */
const LONGEST_CHARACTER = 4;

/**
 * A guess at the encoding of text, as a label for the `encoding` option of `readText`; `undefined`
 * if nothing fits. Unicode and a declared charset are recognized as `readText` does. The rest is
 * statistics, which need a few sentences and can be wrong: let people correct the result.
 *
 * @example
 * const text = await readText(file, { encoding: await detectEncoding(file) });
 */
export async function detectEncoding(
  blob: Blob,
  options: ReadOptions = {},
): Promise<string | undefined> {
  const cursor = openCursor(blob, options);
  const head = await cursor.peek(HEAD_SIZE);
  const known = markedEncoding(head) || (await declaredEncoding(blob)) || unmarkedEncoding(head);
  if (known) return known.name.toLowerCase();
  if (toArray(head).some(startsJapaneseEscape)) return 'iso-2022-jp';

  // A table may have a megabyte of plain ASCII before its first accent.
  while (cursor.position < cursor.size) {
    const bytes = await cursor.peek(SLICE_SIZE);
    const decoded = decodeStrictUTF8(bytes);
    const valid = typeof decoded === 'number' ? decoded : bytes.length;
    const isLast = cursor.position + bytes.length === cursor.size;
    if (valid === bytes.length || (!isLast && valid > bytes.length - LONGEST_CHARACTER)) {
      await cursor.advance(valid);
      continue;
    }
    // Start the sample after an ASCII byte, so that it starts with a whole character.
    let start = Math.max(valid - SAMPLE_SIZE / 4, 0);
    while (start > 0 && bytes[start - 1]! >= 0x80) start--;
    const end = Math.max(start + SAMPLE_SIZE, valid + HEAD_SIZE);
    return guess(bytes.subarray(start, end), !isLast || end < bytes.length);
  }
  return 'utf-8';
}

/** Typed arrays in ES5 engines lack the array methods that we and chardet call. */
function toArray(bytes: Uint8Array): number[] {
  return Array.prototype.slice.call(bytes);
}

/** ISO-2022-JP is all ASCII, and so valid UTF-8: `ESC $ B` gives it away. */
function startsJapaneseEscape(byte: number, index: number, bytes: number[]): boolean {
  return byte === 0x1b && bytes[index + 1] === 0x24 && bytes[index + 2] === 0x42;
}

/** The detector's best candidate in which the sample is valid. */
async function guess(sample: Uint8Array, isCut: boolean): Promise<string | undefined> {
  const bytes = toArray(sample);
  if (bytes.indexOf(0) >= 0) return undefined;
  for (const { name } of analyse(bytes as ArrayLike<number> as Uint8Array)) {
    // The Encoding Standard decodes Latin-1 as windows-1252, its superset.
    const label = name.toLowerCase().replace(/^iso-8859-1$/, 'windows-1252');
    if (/^utf|^ascii/.test(label) || !(await hasDecoder(label))) continue;
    const decoded = await decodeLegacy(sample, label);
    if (typeof decoded === 'string' || (isCut && decoded > sample.length - LONGEST_CHARACTER)) {
      return label;
    }
  }
  return undefined;
}
