import { releaseBytes } from '../../platform/firefox.ts';
import { cannotRead, LONGEST_STRING } from '../cannot-read.ts';
import { SLICE_SIZE, type Cursor } from '../cursor.ts';
import { decode } from './decode.ts';
import { unitAt, type Encoding } from './encoding.ts';

/**
 * The text of the next block of whole lines. No character spans a line end, so each block decodes on
 * its own, and we need no streaming decoder.
 */
export async function nextLineBlock(
  blob: Blob,
  cursor: Cursor,
  encoding: Encoding,
): Promise<string> {
  for (let length = SLICE_SIZE; ; length = Math.min(length * 2, LONGEST_STRING)) {
    const start = cursor.position;
    const bytes = await cursor.peek(length);
    const isLast = start + length >= cursor.size;
    const end = isLast ? bytes.length : endOfLastLine(bytes, encoding);
    if (end || isLast) {
      const text = await decode(blob, start, bytes.subarray(0, end), encoding);
      // The last block may be the whole Blob, for which a polyfill may return the Blob's own buffer.
      if (!isLast) releaseBytes(bytes);
      await cursor.advance(end);
      return text;
    }
    if (length === LONGEST_STRING) {
      const why = `the line at byte offset ${start} is too long for one string; use readBytes`;
      throw cannotRead(blob, 'NotReadableError', why);
    }
  }
}

function endOfLastLine(bytes: Uint8Array, encoding: Encoding): number {
  for (let end = bytes.length; end > 0; end -= encoding.unitSize) {
    const unit = unitAt(bytes, end - encoding.unitSize, encoding);
    // A CR at the very end may be half of a CRLF.
    if (unit === 0x0a || (unit === 0x0d && end < bytes.length)) return end;
  }
  return 0;
}
