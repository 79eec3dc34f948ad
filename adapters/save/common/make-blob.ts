// The two parts of `createBlob` that a save needs. Leaving out the rest keeps bundles small.
import { buildBlob } from '../../convert/build-blob.ts';
import { isForeignTo } from '../../platform/foreign-blob.ts';
import type { Scope } from '../../platform/scope.ts';
import { withoutViews } from '../../platform/values.ts';

/** A Blob of text, bytes, and Blobs that are the engine's own. */
export function makeBlob(parts: BlobPart[], type?: string): Blob {
  return buildBlob(withoutViews(parts), { type });
}

/** The app's Blob with another type, and perhaps a prefix. */
export function rebuildBlob(blob: Blob, type?: string, prefix = ''): Blob {
  // jsdom's constructor would turn Node's Blob into text, so such a Blob gets its own class.
  const isForeign = isForeignTo((parts) => new Blob(parts), blob);
  const scope = isForeign ? ({ Blob: blob.slice(0, 0).constructor } as Scope) : undefined;
  return buildBlob([prefix, blob], { type }, scope);
}
