import { platformError } from '../platform/errors.ts';
import { bufferOf } from '../platform/values.ts';
import { constructBlob } from './build-blob.ts';
import { fourByteCode, rulesOf, PROBE_CODE, type Code } from './code-page-rules.ts';
import { decodeCodePage } from './decode-code-page.ts';

export type Encode = (text: string) => Uint8Array<ArrayBuffer>;

/** How many of GB18030's four-byte codes are below U+10000, and the index of the code of U+10000. */
const BMP_POINTERS = 39_420;
const FIRST_ASTRAL_POINTER = 189_000;

/**
 * Builds the Encoding Standard's encoder for a legacy encoding. To avoid shipping tables, it has the
 * engine decode every possible code, and inverts the result. Without TextDecoder it uses FileReader,
 * and only then returns a promise.
 */
export function codePageEncoder(label: string): Encode | Promise<Encode> {
  const isGB18030 = /gb18030/i.test(label);
  const codes = possibleCodes(isGB18030);
  const listing = new Uint8Array(codes.length * 6);
  // Old decoders may swallow the byte after an invalid code, so put two line feeds after each code.
  const length = codes.reduce((end, code) => put(listing, put(listing, end, code), 0x0a0a), 0);
  const bytes = listing.subarray(0, length);
  const invert = (text: string): Encode => encoderOf(label, isGB18030, codes, text.split(/\n+/));

  if (typeof TextDecoder === 'undefined') {
    return new Promise<string>((resolve) => {
      const reader = new FileReader();
      reader.onloadend = () => resolve((reader.result as string | null) || '');
      reader.readAsText(constructBlob([bufferOf(bytes)], {}), label);
    }).then(invert);
  }
  let text = '';
  try {
    text = decodeCodePage(label, bytes);
  } catch {
    // `invert` then throws the same error as for an encoding that cannot be written.
  }
  return invert(text);
}

/** Every code that could be a non-ASCII character, in the order in which encoders prefer them. */
function possibleCodes(isGB18030: boolean): Code[] {
  const codes: Code[] = [];
  for (let byte = 0x80; byte <= 0xff; byte++) codes.push(byte);
  for (let pair = 0x8140; pair < 0xff00; pair++) if ((pair & 0xff) >= 0x40) codes.push(pair);
  // In EUC-JP, Chromium 156 misreads the first valid code after an invalid 8F code, so repeat it.
  codes.push(0xa1a1);
  if (isGB18030)
    for (let pointer = 0; pointer < BMP_POINTERS; pointer++) codes.push(fourByteCode(pointer));
  return codes;
}

/** `readings` has the decoded text of each of `codes`, and a last empty string from the split. */
function encoderOf(label: string, isGB18030: boolean, codes: Code[], readings: string[]): Encode {
  const { readOnly = [0, 0], exceptions } = rulesOf(readings[codes.indexOf(PROBE_CODE)], isGB18030);
  const table: Record<number, Code | undefined> = {};
  codes.forEach((code, index) => {
    const reading = readings[index] || '\ufffd';
    const point = codePointAt(reading, 0);
    const isCharacter = point > 0x7f && point !== 0xfffd && reading.length === unitsOf(point);
    if (isCharacter && (code < readOnly[0] || code > readOnly[1])) table[point] ||= code;
  });
  // In order: UTF-16, ISO-2022-JP, and an unknown label, which FileReader decodes as UTF-8.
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
  // The standard treats `ascii` as windows-1252, but a caller who asks for it wants seven bits.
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
    // A copy, to free the unused room, and because old engines write a view's whole buffer.
    return new Uint8Array(bytes.subarray(0, end));
  };
}

/** Writes a code's bytes at `start`, and returns where they end. */
function put(bytes: Uint8Array, start: number, code: Code): number {
  const last = code > 0xff ? put(bytes, start, code >>> 8) : start;
  bytes[last] = code;
  return last + 1;
}

/** ES5 has no `String.prototype.codePointAt`. */
function codePointAt(text: string, index: number): number {
  const unit = text.charCodeAt(index);
  const isPair = unit >> 10 === 0x36 && text.charCodeAt(index + 1) >> 10 === 0x37;
  return isPair ? 0x10000 + ((unit & 0x3ff) << 10) + (text.charCodeAt(index + 1) & 0x3ff) : unit;
}

function unitsOf(point: number): number {
  return point > 0xffff ? 2 : 1;
}
