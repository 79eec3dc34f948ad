import { createBlob } from '../../../adapters/convert/create-blob.ts';
import { globalScope, type Scope } from '../../../adapters/platform/scope.ts';

/** A Blob that the scope's own APIs accept: jsdom, for one, takes none of Node's. */
export function blobIn(scope: Scope, parts: BlobPart[], options: BlobPropertyBag = {}): Blob {
  return scope === globalScope ? createBlob(parts, options) : new scope.Blob(parts, options);
}
