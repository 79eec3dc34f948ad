import { platformError } from '../platform/errors.ts';
import { isBlob, sizeOf } from '../platform/values.ts';
import { vendorSlice } from '../platform/vendor.ts';
import { normalizeType } from './blob-type.ts';
import { positionIn, sliceRange } from './slice-range.ts';

/**
 * Like `blob.slice()`, but also works where that is prefixed, takes a length or rounds wrongly.
 *
 * @example
 * const lastKilobyte = sliceBlob(file, -1024);
 */
export function sliceBlob(blob: Blob, start?: number, end?: number, type = ''): Blob {
  if (!isBlob(blob)) throw new TypeError('Cannot slice: the first argument is not a Blob');
  if (!blob.slice && !vendorSlice(blob)) {
    throw platformError('NotSupportedError', 'Cannot slice: this engine has no Blob.slice');
  }
  const size = sizeOf(blob);
  const from = positionIn(size, start, 0);
  const to = positionIn(size, end, size);
  return sliceRange(blob, blob.slice, from, to, normalizeType(type));
}
