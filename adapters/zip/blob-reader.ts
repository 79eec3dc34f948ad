import { releaseBytes } from '../platform/firefox.ts';
import { openCursor } from '../read/cursor.ts';
import type { ByteReader } from '../save/common/types.ts';
import { ignore } from '../save/common/errors.ts';

/** Small, since the first slices of many files may be read at once. */
const FIRST_SLICE = 2 ** 19;
/** Large, since each read is a round trip to another process. */
const LATER_SLICE = 2 ** 22;

/** Starts reading at once, and stays one slice ahead. Fails if the file has changed on disk. */
export function blobReader(blob: Blob): ByteReader {
  const cursor = openCursor(blob, {});

  function readSlice(length: number): Promise<Uint8Array<ArrayBuffer>> {
    const reading = cursor
      .peek(length)
      .then((slice) => cursor.advance(slice.length).then(() => slice));
    // A failure is reported when the slice is asked for.
    reading.catch(ignore);
    return reading;
  }

  let current: Uint8Array<ArrayBuffer> | undefined;
  let next: Promise<typeof current> | undefined = readSlice(FIRST_SLICE);
  return {
    size: cursor.size,
    async read() {
      // For a whole Blob, a polyfill may return the Blob's own buffer, which is not ours to free.
      if (current && current.length < cursor.size) releaseBytes(current);
      current = await next;
      next = cursor.position < cursor.size ? readSlice(LATER_SLICE) : undefined;
      return current;
    },
    cancel: ignore,
  };
}
