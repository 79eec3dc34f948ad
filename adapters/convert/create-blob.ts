import { isForeignTo, type MakeBlob } from '../platform/foreign-blob.ts';
import { globalScope } from '../platform/scope.ts';
import { isBlob, withoutViews } from '../platform/values.ts';
import { buildBlob, withReadableBuffers } from './build-blob.ts';

/**
 * Like `new Blob(parts, options)`, but also works where the constructor throws, misreads typed arrays,
 * or stringifies a Blob of another implementation, such as Node's in jsdom. With such a part, the
 * result is a Blob of that implementation.
 *
 * @example
 * const blob = createBlob(['id,name\n', bytes], { type: 'text/csv' });
 */
export function createBlob(parts: BlobPart[], options: BlobPropertyBag = {}): Blob {
  if (!Array.isArray(parts))
    throw new TypeError('Cannot create a Blob: its parts are not an array');
  const blobs = parts.filter((part) => isBlob(part));
  const isForeign = (blob: Blob): boolean =>
    blob.constructor !== globalScope.Blob && isForeignTo((given) => new Blob(given), blob);
  const foreign = blobs.filter(isForeign)[0];
  if (!foreign) return buildBlob(withoutViews(parts), options);

  // A slice's constructor is that implementation's Blob, even if `foreign` is a File.
  const OtherBlob = foreign.slice(0, 0).constructor as typeof Blob;
  const make: MakeBlob = (given) => new OtherBlob(given, options);
  if (blobs.some((blob) => isForeignTo(make, blob))) {
    const why = 'its parts are Blobs of two implementations; load blobwright/auto first';
    throw new TypeError(`Cannot create a Blob: ${why}`);
  }
  return make(withReadableBuffers(make, parts));
}
