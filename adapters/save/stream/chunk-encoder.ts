import { bytesOf, isArrayBuffer, isView } from '../../platform/buffers.ts';
import { refuseEncoding, type Encode } from '../text-encoder.ts';

/** Turns a stream's chunks into bytes. End with `('', true)`, for what it held back. */
export function chunkEncoder(
  encode: Encode,
  encoding?: string,
): (chunk: unknown, isEnd?: boolean) => Uint8Array {
  /** A surrogate that ended the last chunk, whose partner starts the next. */
  let heldBack = '';
  return (chunk, isEnd) => {
    if (typeof chunk === 'string') {
      const text = heldBack + chunk;
      heldBack = !isEnd && /[\ud800-\udbff]/.test(text.slice(-1)) ? text.slice(-1) : '';
      return encode(heldBack ? text.slice(0, -1) : text);
    }
    refuseEncoding(encoding);
    if (isView(chunk) || isArrayBuffer(chunk)) return bytesOf(chunk);
    throw new TypeError('Cannot save: a chunk is neither text nor bytes');
  };
}
