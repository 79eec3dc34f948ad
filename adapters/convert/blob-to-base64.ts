import { openCursor, type ReadOptions } from '../read/cursor.ts';
import { readToEnd } from '../read/read-bytes.ts';
import { LONGEST_STRING, tooLongForString } from '../read/cannot-read.ts';
import { encodeBase64 } from './base64.ts';

/**
 * The bytes of a Blob as padded base64 in the standard alphabet.
 *
 * @example
 * const body = JSON.stringify({ photo: await blobToBase64(file) });
 */
export async function blobToBase64(blob: Blob, options: ReadOptions = {}): Promise<string> {
  const cursor = openCursor(blob, options);
  if (cursor.size > LONGEST_STRING * 0.75) throw tooLongForString(blob);
  return encodeBase64(await readToEnd(cursor));
}
