import { openCursor, type Cursor, type ReadOptions } from './cursor.ts';

/**
 * All the bytes of a Blob or File.
 *
 * @example
 * const bytes = await readBytes(file, { maxSize: 10_000_000 });
 */
export async function readBytes(
  blob: Blob,
  options: ReadOptions = {},
): Promise<Uint8Array<ArrayBuffer>> {
  return readToEnd(openCursor(blob, options));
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
