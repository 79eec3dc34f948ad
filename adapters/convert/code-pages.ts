import { platformError } from '../platform/errors.ts';
import { fourByteCode, rulesOf, TELLTALE, type Code } from './code-page-rules.ts';
import { createBlob } from './create-blob.ts';
import { decodeAs } from './text.ts';

export type Encode = (text: string) => Uint8Array<ArrayBuffer>;

/** How many of GB18030's four-byte codes lie below U+10000, and the number of that one's. */
const BMP_POINTERS = 39_420;
const FIRST_ASTRAL_POINTER = 189_000;

/**
 * What writes text in a code page, as the Encoding Standard's encoder does. No table is shipped: the
 * engine's decoder reads every code, and we invert that. Without TextDecoder the decoder is
 * FileReader's, and only then is the result a promise.
 */
export function codePageEncoder(label: string): Encode | Promise<Encode> {
  const isGB18030 = /gb18030/i.test(label);
  const codes = possibleCodes(isGB18030);
  const listing = new Uint8Array(codes.length * 6);
  // An old decoder may take the byte after a bad code with it, so two line feeds follow each.
  const length = codes.reduce((end, code) => put(listing, put(listing, end, code), 0x0a0a), 0);
  const bytes = listing.subarray(0, length);
  const invert = (text: string): Encode => encoderOf(label, isGB18030, codes, text.split(/\n+/));

  if (typeof TextDecoder === 'undefined') {
    return new Promise<string>((resolve) => {
      const reader = new FileReader();
      reader.onloadend = () => resolve((reader.result as string | null) || '');
      reader.readAsText(createBlob([bytes]), label);
    }).then(invert);
  }
  let text = '';
  try {
    text = decodeAs(label, bytes);
  } catch {
    // An unknown encoding gets the same error as one that cannot be written.
  }
  return invert(text);
}

/** All that may be a character beyond ASCII, in the order in which encoders prefer them. */
function possibleCodes(isGB18030: boolean): Code[] {
  const codes: Code[] = [];
  for (let byte = 0x80; byte <= 0xff; byte++) codes.push(byte);
  for (let pair = 0x8140; pair < 0xff00; pair++) if ((pair & 0xff) >= 0x40) codes.push(pair);
  // After a bad 8F code, Chromium misreads the next good one of EUC-JP, so that gets another turn.
  codes.push(0xa1a1);
  if (isGB18030)
    for (let pointer = 0; pointer < BMP_POINTERS; pointer++) codes.push(fourByteCode(pointer));
  return codes;
}

/** `readings` holds what the engine read each of `codes` as, and the nothing after the last. */
function encoderOf(label: string, isGB18030: boolean, codes: Code[], readings: string[]): Encode {
  const { readOnly = [0, 0], exceptions } = rulesOf(readings[codes.indexOf(TELLTALE)], isGB18030);
  const table: Record<number, Code | undefined> = {};
  codes.forEach((code, index) => {
    const reading = readings[index] || '\ufffd';
    const point = codePointAt(reading, 0);
    const isCharacter = point > 0x7f && point !== 0xfffd && reading.length === unitsOf(point);
    if (isCharacter && (code < readOnly[0] || code > readOnly[1])) table[point] ||= code;
  });
  // UTF-16 loses the lines, ISO-2022-JP has no such codes, and FileReader takes the unknown for UTF-8.
  if (
    readings.length !== codes.length + 1 ||
    !Object.keys(table).length ||
    table[0xe9] === 0xc3a9
  ) {
    throw platformError(
      'NotSupportedError',
      `Cannot save: cannot write ${label}; \`encoding\` takes UTF-8, UTF-16 and code pages`,
    );
  }
  // The web reads ASCII as windows-1252, but who asks for it wants seven bits.
  const codeOf: typeof table = /ascii/i.test(label) ? {} : Object.assign(table, exceptions);

  return (text) => {
    const bytes = new Uint8Array(text.length * 4);
    let end = 0;
    for (let index = 0; index < text.length; index++) {
      const point = codePointAt(text, index);
      if (point < 0x80) {
        bytes[end++] = point;
        continue;
      }
      const code =
        isGB18030 && point > 0xffff
          ? fourByteCode(FIRST_ASTRAL_POINTER + point - 0x10000)
          : codeOf[point];
      if (!code) {
        const shown =
          point === 0xfeff ? 'byte order mark' : `"${text.substr(index, unitsOf(point))}"`;
        throw platformError(
          'EncodingError',
          `Cannot save: ${label} has no ${shown}; use another \`encoding\``,
        );
      }
      end = put(bytes, end, code);
      if (point > 0xffff) index++;
    }
    // A copy, so that the spare room is not kept, nor written by an engine that takes a whole buffer.
    return new Uint8Array(bytes.subarray(0, end));
  };
}

/** Writes a code's bytes at `start`, and returns where they end. */
function put(bytes: Uint8Array, start: number, code: Code): number {
  const last = code > 0xff ? put(bytes, start, code >>> 8) : start;
  bytes[last] = code;
  return last + 1;
}

/** The method of that name is younger than ES5. */
function codePointAt(text: string, index: number): number {
  const unit = text.charCodeAt(index);
  const isPair = unit >> 10 === 0x36 && text.charCodeAt(index + 1) >> 10 === 0x37;
  return isPair ? 0x10000 + ((unit & 0x3ff) << 10) + (text.charCodeAt(index + 1) & 0x3ff) : unit;
}

function unitsOf(point: number): number {
  return point > 0xffff ? 2 : 1;
}
