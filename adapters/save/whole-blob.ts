import { canvasToBlob } from '../convert/canvas-to-blob.ts';
import { createBlob } from '../convert/create-blob.ts';
import { isBlob } from '../platform/is-blob.ts';
import { checkForMark } from './byte-order-mark.ts';
import { isCanvas, isThenable } from './data-kinds.ts';
import { encoderFor, refuseEncoding, type Encode } from './text-encoder.ts';
import type { SaveOptions } from './types.ts';

export const withMark = (text: string, bom?: boolean): string =>
  bom && text[0] !== '\ufeff' ? '\ufeff' + text : text;

/** The Blob of text, bytes or a canvas; a promise of it only where something is to be read or drawn. */
export function wholeBlob(
  data: unknown,
  { bom, encoding, type }: SaveOptions,
): Blob | PromiseLike<Blob> {
  if (typeof data === 'string') {
    const encoder = encoderFor(encoding);
    const write = (encode: Encode): Blob => createBlob([encode(withMark(data, bom))], { type });
    return isThenable<Encode>(encoder) ? encoder.then(write) : write(encoder);
  }
  refuseEncoding(encoding);
  if (isCanvas(data)) return canvasToBlob(data, type);
  const blob = isBlob(data) ? data : createBlob([data as BlobPart], { type });
  if (!bom) return blob;
  return new Promise((resolve) => checkForMark(blob, resolve)).then((hasMark) =>
    hasMark ? blob : createBlob(['\ufeff', blob], { type }),
  );
}
