import { withoutBOM } from '../convert/text.ts';
import { LONGEST_STRING, tooLongForString } from './cannot-read.ts';
import { openCursor } from './cursor.ts';
import { readToEnd } from './read-bytes.ts';
import { withEncoding, type TextOptions } from './text/choose-encoding.ts';
import { decode } from './text/decode.ts';

/**
 * The text of a Blob or File, less its byte-order mark. The encoding is that of the option, the
 * mark or the Blob's charset, else UTF-16 or UTF-8 as the bytes show. Other bytes are read with
 * `fallbackEncoding`, or reject with an EncodingError: they are never garbled.
 *
 * @example
 * const csv = await readText(file, { fallbackEncoding: 'windows-1252' });
 */
export async function readText(blob: Blob, options: TextOptions = {}): Promise<string> {
  const cursor = openCursor(blob, options);
  if (cursor.size > LONGEST_STRING) throw tooLongForString(blob);
  const bytes = await readToEnd(cursor);
  const text = await withEncoding(blob, bytes, options, (as) => decode(blob, 0, bytes, as));
  return withoutBOM(text);
}
