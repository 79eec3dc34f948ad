import type { ReadSource } from './cannot-read.ts';
import type { Cursor, ReadOptions } from './cursor.ts';
import { openSource } from './stream-cursor.ts';

/**
 * All the bytes of a Blob, Response or stream.
 *
 * @example
 * const bytes = await readBytes(file, { maxSize: 10_000_000 });
 */
export async function readBytes(
  source: ReadSource,
  options: ReadOptions = {},
): Promise<Uint8Array<ArrayBuffer>> {
  const cursor = openSource(source, options);
  const bytes = await readToEnd(cursor);
  // A stream's buffer has room to spare, which would show in `bytes.buffer`.
  return cursor.cancel ? bytes.slice() : bytes;
}

export async function readToEnd(cursor: Cursor): Promise<Uint8Array<ArrayBuffer>> {
  let all: Uint8Array<ArrayBuffer> | undefined;
  do {
    const bytes = await cursor.peek(cursor.stride);
    if (bytes.length === cursor.size) all = bytes;
    else (all ||= new Uint8Array(cursor.size)).set(bytes, cursor.position);
    await cursor.advance(bytes.length);
  } while (cursor.position < cursor.size);
  return all;
}
