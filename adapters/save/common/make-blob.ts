// The two parts of `createBlob` that a save needs. Leaving out the rest keeps bundles small.
import { constructBlob } from '../../convert/build-blob.ts';
import type { Scope } from '../../platform/scope.ts';
import { bufferOf, isView } from '../../platform/values.ts';

/** A copy of some bytes as a Blob. */
export function blobOfBytes(bytes: BufferSource, type?: string): Blob {
  // IE 10, Safari 6 and BlobBuilder misread a view. happy-dom in a realm of its own misreads a buffer.
  const buffer = isView(bytes) ? bufferOf(bytes) : (bytes as ArrayBuffer);
  const needsView = constructBlob([new ArrayBuffer(0)], {}).size > 0;
  return constructBlob([needsView ? new Uint8Array(buffer) : buffer], { type });
}

/** The app's Blob with another type, and perhaps a prefix. */
export function rebuildBlob(blob: Blob, type?: string, prefix = ''): Blob {
  // jsdom's constructor would turn Node's Blob into text, so a foreign Blob keeps its own class.
  const isForeign = 'slice' in blob && !((blob as object) instanceof Blob);
  const scope = isForeign ? ({ Blob: blob.slice(0, 0).constructor } as Scope) : undefined;
  return constructBlob([prefix, blob], { type }, scope);
}
