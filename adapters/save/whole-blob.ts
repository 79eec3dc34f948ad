import { canvasToBlob } from '../convert/canvas-to-blob.ts';
import { createBlob } from '../convert/create-blob.ts';
import { brandOf } from '../platform/brand.ts';
import { isArrayBuffer, isView } from '../platform/buffers.ts';
import { isBlob } from '../platform/is-blob.ts';
import { blobWithMark } from './blob-with-mark.ts';
import { encoderFor, refuseEncoding, type Encode } from './text-encoder.ts';
import type { SaveOptions } from './types.ts';

export const isThenable = <T>(value: unknown): value is PromiseLike<T> =>
  typeof Object(value).then === 'function';

/** Goes on at once unless the value is a promise, so that the user's gesture is not lost. */
function andThen<T, U>(
  value: T | PromiseLike<T>,
  next: (value: T) => U,
): U | PromiseLike<Awaited<U>> {
  return isThenable<T>(value) ? (value.then(next) as PromiseLike<Awaited<U>>) : next(value);
}

export const isCanvas = (data: unknown): data is HTMLCanvasElement =>
  /^(HTMLCanvasElement|OffscreenCanvas)$/.test(brandOf(data));

export const isResponse = (data: unknown): data is Response => brandOf(data) === 'Response';

export const isWholeData = (data: unknown): boolean =>
  typeof data === 'string' || isBlob(data) || isView(data) || isArrayBuffer(data) || isCanvas(data);

export const withMark = (text: string, bom?: boolean): string =>
  bom && text[0] !== '\ufeff' ? '\ufeff' + text : text;

/** The Blob of text, bytes or a canvas; a promise of it only where something has to be read or drawn. */
export function wholeBlob(
  data: unknown,
  { bom, encoding, type }: SaveOptions,
): Blob | PromiseLike<Blob> {
  if (typeof data === 'string') {
    const text = withMark(data, bom);
    return andThen(encoderFor(encoding), (encode: Encode) => createBlob([encode(text)], { type }));
  }
  refuseEncoding(encoding);
  if (isCanvas(data)) return canvasToBlob(data, /^image\//.test(type!) ? type : undefined);
  const blob = isBlob(data) ? data : createBlob([data as BlobPart], { type });
  return bom ? new Promise((resolve) => blobWithMark(blob, resolve)) : blob;
}
