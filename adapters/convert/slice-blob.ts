import { platformError } from '../platform/errors.ts';
import { isBlob } from '../platform/is-blob.ts';
import { vendorSlice } from '../platform/vendor.ts';
import { normalizeType } from './normalize-type.ts';
import { positionIn, sliceRange } from './slice-range.ts';

/**
 * `blob.slice(start, end, type)`, also where it is prefixed, takes a length or rounds wrongly.
 *
 * @example
 * const lastKilobyte = sliceBlob(file, -1024);
 */
export function sliceBlob(blob: Blob, start?: number, end?: number, type = ''): Blob {
  if (!isBlob(blob)) throw new TypeError('Cannot slice: the first argument is no Blob');
  if (!blob.slice && !vendorSlice(blob)) {
    throw platformError('NotSupportedError', 'Cannot slice: this engine has no means to');
  }
  const from = positionIn(blob.size, start, 0);
  const to = positionIn(blob.size, end, blob.size);
  return sliceRange(blob, blob.slice, from, to, normalizeType(type));
}
