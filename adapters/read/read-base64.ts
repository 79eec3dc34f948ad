import { stringOfUnits } from '../convert/binary-string.ts';
import { globalScope } from '../platform/scope.ts';
import { unreadable } from './cannot-read.ts';
import { openCursor, type Cursor, type ReadOptions } from './cursor.ts';
import { readWithFileReader } from './read-with-file-reader.ts';
import { LONGEST_STRING, tooLongForString } from './string-limit.ts';

const digitsFor = (byteCount: number): number => Math.ceil(byteCount / 3) * 4;

export async function readBase64(blob: Blob, options: ReadOptions): Promise<string> {
  const cursor = openCursor(blob, options);
  if (digitsFor(cursor.size) > LONGEST_STRING) throw tooLongForString(blob);
  let text = '';
  do {
    const length = Math.min(cursor.stride, cursor.size - cursor.position);
    text += await encodeNext(blob, cursor, length);
    await cursor.advance(length);
  } while (cursor.position < cursor.size);
  return text;
}

async function encodeNext(blob: Blob, cursor: Cursor, length: number): Promise<string> {
  // Beside jsdom's FileReader live Blobs of Node, which it does not take.
  const suitsFileReader = length && globalScope.FileReader && blob instanceof Blob;
  if (!suitsFileReader || 'toBase64' in Uint8Array.prototype) {
    const bytes = await cursor.peek(length);
    return bytes.toBase64 ? bytes.toBase64() : btoa(stringOfUnits(bytes));
  }
  const url = await readWithFileReader('readAsDataURL', cursor.slice(length)).catch((cause) => {
    throw unreadable(blob, cause);
  });
  // The type may hold commas of its own, so the digits are counted from the end.
  const start = url.length - digitsFor(length);
  if (url[start - 1] !== ',') throw unreadable(blob);
  return url.slice(start);
}
