import { analyse } from 'chardet';
import { bytesOfBinaryString, stringOfUnits } from './convert/binary-string.ts';
import { charsetOf } from './convert/blob-type.ts';
import { openCursor, SLICE_SIZE, type ReadOptions } from './read/cursor.ts';
import { declaredEncoding, encodingInText } from './read/text/choose-encoding.ts';
import { decodeLegacy, hasDecoder } from './read/text/decode-legacy.ts';
import { decodeStrictUTF8 } from './read/text/decode-unicode.ts';
import { HEAD_SIZE, markedEncoding, unmarkedEncoding } from './read/text/recognize-encoding.ts';

/** How many bytes chardet gets. It is slow, and more bytes add little. */
const SAMPLE_SIZE = 0x10000;

/** In bytes. An error this close to the end of a slice may be a character that was cut in two. */
const LONGEST_CHARACTER = 4;

/** ISO-2022-JP is all ASCII, and so valid UTF-8. This escape sequence gives it away. */
const JAPANESE_ESCAPE = '\x1b$B';

/** No character of a legacy encoding has one of these as a later byte. */
const BETWEEN_WORDS = /[\0-/:-?]+/;

/** A word in another script than Latin: two or more characters, and no ASCII but their later bytes. */
const FOREIGN_WORD = /^(?!(.)\1*$)(([\x80-\xff].){2,}[\x80-\xff]?|[\x80-\xff]{3})$/;

const LATIN = /^iso-8859-[129]$|^windows-125[02478]$/;

/** What a wrong encoding makes of words: controls, box drawing, half-width kana, or odd capitals. */
const UNLIKELY =
  /[\x80-\x9f\u2500-\u259f\ue000-\uf8ff\uff61-\uff9f]|[\u0430-\u045f][\u0400-\u042f]/;

/** chardet's confidence in an encoding of which it knows only that the bytes are valid. */
const NO_EVIDENCE = 10;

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
  const known =
    markedEncoding(head) ||
    (await declaredEncoding(charsetOf(blob.type))) ||
    unmarkedEncoding(head);
  if (known) return known.name.toLowerCase();

  // A table may have a megabyte of plain ASCII before its first accent.
  while (cursor.position < cursor.size) {
    const bytes = await cursor.peek(SLICE_SIZE);
    const decoded = decodeStrictUTF8(bytes);
    if (String(decoded).indexOf(JAPANESE_ESCAPE) >= 0) return 'iso-2022-jp';
    const valid = typeof decoded === 'number' ? decoded : bytes.length;
    const isLast = cursor.position + bytes.length === cursor.size;
    if (valid === bytes.length || (!isLast && valid > bytes.length - LONGEST_CHARACTER)) {
      await cursor.advance(valid);
      continue;
    }
    const declared = await encodingInText(head);
    return declared ? declared.name.toLowerCase() : guess(stringOfUnits(bytes), isLast);
  }
  return 'utf-8';
}

const highBytesIn = (text: string): number => text.replace(/[\0-\x7f]+/g, '').length;

/**
 * `text` has one character per byte. chardet weighs all that it is given, so that a hundred English
 * rows would outvote two Japanese ones. It gets only the lines or words that tell encodings apart.
 */
async function guess(text: string, isWhole: boolean): Promise<string | undefined> {
  if (text.indexOf('\0') >= 0) return undefined;
  const lines = text
    .split(/[\r\n]/)
    .filter(highBytesIn)
    .join('\n');
  const sample = lines.slice(0, SAMPLE_SIZE);
  const bytes = bytesOfBinaryString(sample);
  const isCut = !isWhole || sample !== lines;

  let unlikely: string | undefined;
  for (const label of candidatesFor(sample)) {
    if (!(await hasDecoder(label))) continue;
    const decoded = await decodeLegacy(bytes, label);
    const valid = typeof decoded === 'number' ? decoded : bytes.length;
    if (valid < bytes.length - (isCut ? LONGEST_CHARACTER : 0)) continue;
    if (!UNLIKELY.test(String(decoded))) return label;
    unlikely ||= label;
  }
  return unlikely;
}

function candidatesFor(sample: string): string[] {
  const words = sample.split(BETWEEN_WORDS).filter((word) => FOREIGN_WORD.test(word));
  const foreign = words.join(' ');
  if (highBytesIn(foreign) > highBytesIn(sample) * (2 / 3)) {
    return ranked(foreign, 0).filter((label) => !LATIN.test(label));
  }
  return ranked(sample, NO_EVIDENCE).concat('windows-1252');
}

/** The labels in which chardet has more than some confidence, best first. */
function ranked(sample: string, least: number): string[] {
  // Typed arrays in ES5 engines lack the array methods that chardet calls.
  const bytes = [].slice.call(bytesOfBinaryString(sample)) as ArrayLike<number> as Uint8Array;
  // The Encoding Standard decodes Latin-1 as windows-1252, its superset.
  return analyse(bytes)
    .filter(({ name, confidence }) => confidence > least && !/^UTF|^ASCII/.test(name))
    .map(({ name }) => name.toLowerCase().replace(/^iso-8859-1$/, 'windows-1252'));
}
