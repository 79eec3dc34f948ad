import { withoutViews } from '../platform/buffers.ts';
import { buildBlob } from './build-blob.ts';

/**
 * `new Blob(parts, options)`, also where the constructor throws or misreads typed arrays.
 *
 * @example
 * const blob = createBlob(['id,name\n', bytes], { type: 'text/csv' });
 */
export function createBlob(parts: BlobPart[], options: BlobPropertyBag = {}): Blob {
  if (!Array.isArray(parts)) throw new TypeError('Cannot create a Blob: its parts are no array');
  return buildBlob(withoutViews(parts), options);
}
