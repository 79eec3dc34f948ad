import { brandOf } from '../platform/brand.ts';
import { isArrayBuffer, isView } from '../platform/buffers.ts';
import { isBlob } from '../platform/is-blob.ts';

export const isThenable = <T>(value: unknown): value is PromiseLike<T> => !!Object(value).then;

export const isCanvas = (data: unknown): data is HTMLCanvasElement => !!Object(data).getContext;

export const isResponse = (data: unknown): data is Response => brandOf(data) === 'Response';

/** Whether data is all there, unlike a stream. */
export const isWholeData = (data: unknown): boolean =>
  typeof data === 'string' || isBlob(data) || isView(data) || isArrayBuffer(data) || isCanvas(data);
