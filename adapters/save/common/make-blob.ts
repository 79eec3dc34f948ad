// The two cases of `createBlob` that a save needs. Leaving out the rest keeps bundles small.
import { constructBlob } from '../../convert/build-blob.ts';
import type { Scope } from '../../platform/scope.ts';
import { bufferOf, isView } from '../../platform/values.ts';

/** A copy of some bytes as a Blob. */
export function blobOfBytes(bytes: BufferSource, type?: string): Blob {
  // IE 10, Safari 6 and BlobBuilder misread a view.
  const buffer = isView(bytes) ? bufferOf(bytes) : (bytes as ArrayBuffer);
  // This throws if the buffer was transferred, which a Blob would take for an empty one.
  const view = new Uint8Array(buffer);
  // happy-dom needs a view if its Blob is of another realm: it would take the buffer for text.
  const isOwnRealm = constructBlob([], {}) instanceof Object;
  return constructBlob([isOwnRealm ? buffer : view], { type });
}

/** The app's Blob with another type, and perhaps a prefix. */
export function rebuildBlob(blob: Blob, type?: string, prefix = ''): Blob {
  // jsdom's constructor would turn Node's Blob into text, so a foreign Blob keeps its own class.
  const isForeign = 'slice' in blob && !((blob as object) instanceof Blob);
  const scope = isForeign ? ({ Blob: blob.slice(0, 0).constructor } as Scope) : undefined;
  return constructBlob([prefix, blob], { type }, scope);
}
