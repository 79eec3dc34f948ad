import { withoutBOM } from '../convert/text.ts';
import { LONGEST_STRING, tooLongForString, type ReadSource } from './cannot-read.ts';
import { readToEnd } from './read-bytes.ts';
import { openSource } from './stream-cursor.ts';
import { withEncoding, type TextOptions } from './text/choose-encoding.ts';
import { decode } from './text/decode.ts';

/**
 * The text of a Blob, Response or stream, without its byte-order mark. The encoding comes from the
 * option, the mark or the charset, or else is detected as UTF-16 or UTF-8. Other text is decoded as
 * it declares or with `fallbackEncoding`, or rejects with an EncodingError.
 *
 * @example
 * const csv = await readText(file, { fallbackEncoding: 'windows-1252' });
 */
export async function readText(source: ReadSource, options: TextOptions = {}): Promise<string> {
  const cursor = openSource(source, options);
  // Only reading a stream tells its size.
  if (cursor.cancel) await cursor.peek(LONGEST_STRING + 1);
  if (cursor.size > LONGEST_STRING) {
    cursor.cancel?.();
    throw tooLongForString(source);
  }
  const bytes = await readToEnd(cursor);
  const text = await withEncoding(cursor, bytes, options, (as) => decode(source, 0, bytes, as));
  return withoutBOM(text);
}
