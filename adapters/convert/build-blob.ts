import { platformError } from '../platform/errors.ts';
import { globalScope } from '../platform/scope.ts';
import { vendorBlobBuilder } from '../platform/vendor.ts';

/** A Blob of parts that are no views, from the constructor or else from BlobBuilder. */
export function buildBlob(parts: (string | ArrayBuffer | Blob)[], options: BlobPropertyBag): Blob {
  try {
    return new Blob(parts, options);
  } catch (error) {
    const Builder = vendorBlobBuilder(globalScope);
    if (!Builder) {
      if (globalScope.Blob) throw error;
      throw platformError('NotSupportedError', 'Cannot create a Blob: load blobwright/auto first');
    }
    const builder = new Builder();
    for (const part of parts) builder.append(part, options.endings || 'transparent');
    return builder.getBlob(options.type || '');
  }
}
