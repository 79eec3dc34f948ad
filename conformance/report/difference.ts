import { printable } from './escape.ts';

/** A line of a finding: a label and plain text. */
export interface Fact {
  label: string;
  text: string;
  /** Where in `text` the expected and the actual value first differ, as a start and an end. */
  mark?: [start: number, end: number];
}

/** A quoted string, which stays as it is, or a list of small numbers, which may have been cut short. */
const STRING_OR_LIST =
  /"(?:\\.|[^"\\])*"|\[(…, )?((?:\d{1,3}, )*\d{1,3})(?:, (… \(\d+ in all\)))?\]/g;

/** One character as the reader sees it: an escape such as `\n` counts as one. */
const CHARACTER = /\\u[\da-f]{4}|\\x[\da-f]{2}|\\.|[^]/gu;

/** A lead byte of UTF-8 with the bytes that continue it, or any other byte past ASCII. */
const NON_ASCII =
  /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g;

/** Shorter lists are more often sizes or counts than text. */
const MIN_TEXT_BYTES = 4;

function bytesIn(list: string | undefined): Buffer | undefined {
  const numbers = list?.split(', ').map(Number);
  return numbers?.every((number) => number < 256) ? Buffer.from(numbers) : undefined;
}

function holdsText(value: string): boolean {
  return [...value.matchAll(STRING_OR_LIST)].some(([, cutStart, list, cutEnd]) => {
    const bytes = bytesIn(list);
    if (!bytes || bytes.length < MIN_TEXT_BYTES) return false;
    // A cut may fall within a character.
    let text = bytes.toString();
    if (cutStart) text = text.replace(/^\ufffd+/, '');
    if (cutEnd) text = text.replace(/\ufffd$/, '');
    return !/[^\P{Cc}\t\n\r]|\ufffd/u.test(text);
  });
}

/** Bytes as a quoted string. A byte that is not UTF-8 is written as `\xe9`. */
function quoted(bytes: Buffer): string {
  return JSON.stringify(bytes.toString('latin1')).replace(NON_ASCII, (sequence) => {
    const own = Buffer.from(sequence, 'latin1');
    const isValid = Buffer.from(own.toString()).equals(own);
    return isValid ? own.toString() : own.toString('hex').replace(/../g, '\\x$&');
  });
}

function withBytesAsText(value: string): string {
  return value.replace(STRING_OR_LIST, (match, cutStart, list, cutEnd = '') => {
    const bytes = bytesIn(list);
    return bytes ? `bytes(${cutStart ? '…' : ''}${quoted(bytes)}${cutEnd})` : match;
  });
}

/** A byte-order mark or a no-break space is often the very difference, so it is spelled out. */
function charactersOf(value: string): string[] {
  const visible = printable(value).replaceAll('\ufeff', '\\ufeff').replaceAll('\u00a0', '\\u00a0');
  return visible.match(CHARACTER) ?? [];
}

/** The two sides of a failed comparison, with bytes of text as text, and the first difference marked. */
export function compared(expected: string, actual: string): [Fact, Fact] {
  const values = [expected, actual];
  const shown = values.some(holdsText) ? values.map(withBytesAsText) : values;
  const [left, right] = shown.map(charactersOf) as [string[], string[]];
  let index = 0;
  while (index < left.length && left[index] === right[index]) index++;
  // Don't mark values that differ from the first character, or not at all.
  const isMarked = index > 0 && index < Math.max(left.length, right.length);
  const start = left.slice(0, index).join('').length;

  const side = (label: string, characters: string[]): Fact => ({
    label,
    text: characters.join(''),
    ...(isMarked && { mark: [start, start + (characters[index]?.length ?? 0)] }),
  });
  return [side('expected', left), side('got', right)];
}
