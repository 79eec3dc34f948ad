import { bufferOf, isView } from '../platform/buffers.ts';
import { platformError } from '../platform/errors.ts';
import { globalScope } from '../platform/scope.ts';
import { vendorBlobBuilder } from '../platform/vendor.ts';

/**
 * `new Blob(parts, options)`, also where the constructor throws or misreads typed arrays.
 *
 * @example
 * const blob = createBlob(['id,name\n', bytes], { type: 'text/csv' });
 */
export function createBlob(parts: BlobPart[], options: BlobPropertyBag = {}): Blob {
  if (!Array.isArray(parts)) throw new TypeError('Cannot create a Blob: its parts are no array');
  // IE 10, Safari 6 and BlobBuilder take buffers, but no views.
  const plainParts = parts.map((part) => (isView(part) ? bufferOf(part) : part));
  try {
    return new Blob(plainParts, options);
  } catch (error) {
    const Builder = vendorBlobBuilder(globalScope);
    if (!Builder) {
      if (globalScope.Blob) throw error;
      throw platformError('NotSupportedError', 'Cannot create a Blob: load blobwright/auto first');
    }
    const builder = new Builder();
    for (const part of plainParts) builder.append(part, options.endings || 'transparent');
    return builder.getBlob(options.type || '');
  }
}
