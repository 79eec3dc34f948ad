import { encodeBase64 } from '../convert/base64.ts';
import { openCursor, type ReadOptions } from './cursor.ts';
import { readToEnd } from './read-bytes.ts';
import { LONGEST_STRING, tooLongForString } from './cannot-read.ts';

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
