import { createBlob } from '../../../adapters/convert/create-blob.ts';
import { globalScope, type Scope } from '../../../adapters/platform/scope.ts';

/**
 * Creates a Blob with the scope's own constructor. jsdom's APIs reject Node's Blobs, for example.
 */
export function blobIn(scope: Scope, parts: BlobPart[], options: BlobPropertyBag = {}): Blob {
  return scope === globalScope ? createBlob(parts, options) : new scope.Blob(parts, options);
}
