import { withoutBOM } from '../convert/text.ts';
import { LONGEST_STRING, tooLongForString } from './cannot-read.ts';
import { openCursor } from './cursor.ts';
import { readToEnd } from './read-bytes.ts';
import { withEncoding, type TextOptions } from './text/choose-encoding.ts';
import { decode } from './text/decode.ts';

/**
 * The text of a Blob or File, without its byte-order mark. The encoding comes from the option, the
 * mark or the Blob's charset, or else is detected as UTF-16 or UTF-8. Other text is decoded with
 * `fallbackEncoding`, or rejects with an EncodingError: it is never garbled.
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
