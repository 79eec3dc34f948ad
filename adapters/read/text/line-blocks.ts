import { releaseBytes } from '../../platform/firefox.ts';
import { cannotRead, LONGEST_STRING } from '../cannot-read.ts';
import { SLICE_SIZE, type Cursor } from '../cursor.ts';
import { decode } from './decode.ts';
import { unitAt, type Encoding } from './encoding.ts';

/**
 * The text of the next block of whole lines. No character spans a line end, so each block decodes on
 * its own, and we need no streaming decoder.
 */
export async function nextLineBlock(cursor: Cursor, encoding: Encoding): Promise<string> {
  const { source, position: start } = cursor;
  for (let searched = 0; searched < LONGEST_STRING;) {
    const length = Math.min(Math.max(searched * 2, SLICE_SIZE), LONGEST_STRING);
    const bytes = await cursor.peek(length, searched + 1);
    const isLast = start + bytes.length === cursor.size;
    const end = isLast ? bytes.length : endOfLastLine(bytes, searched, encoding);
    if (end || isLast) {
      const text = await decode(source, start, bytes.subarray(0, end), encoding);
      // The last block may be the whole Blob, for which a polyfill may return the Blob's own buffer.
      if (!isLast && !cursor.cancel) releaseBytes(bytes);
      await cursor.advance(end);
      return text;
    }
    searched = bytes.length;
  }
  const why = `the line at byte offset ${start} is too long for one string; use readBytes`;
  throw cannotRead(source, 'NotReadableError', why);
}

function endOfLastLine(bytes: Uint8Array, searched: number, encoding: Encoding): number {
  const { unitSize } = encoding;
  // A stream's chunk may end within a unit.
  const length = bytes.length - (bytes.length % unitSize);
  for (let end = length; end > Math.max(searched - 2 * unitSize, 0); end -= unitSize) {
    const unit = unitAt(bytes, end - unitSize, encoding);
    // A CR at the very end may be half of a CRLF.
    if (unit === 0x0a || (unit === 0x0d && end < length)) return end;
  }
  return 0;
}
