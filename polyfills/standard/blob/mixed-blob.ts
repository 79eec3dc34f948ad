import { withReadableBuffers } from '../../../adapters/convert/build-blob.ts';
import { isForeignTo, type MakeBlob } from '../../../adapters/platform/foreign-blob.ts';
import { partsOf } from '../../../adapters/platform/marks.ts';
import type { Scope } from '../../../adapters/platform/scope.ts';
import { isBlob } from '../../../adapters/platform/values.ts';
import { withAttributes } from '../webidl/interface.ts';
import { blobArrayBuffer, blobBytes } from './bytes.ts';
import { toParts, withParts } from './script-blob.ts';
import { blobSlice } from './slice.ts';
import { blobStream, blobTextStream } from './streams.ts';
import { blobText } from './text.ts';

const METHODS = [blobArrayBuffer, blobBytes, blobText, blobStream, blobTextStream];

function withMethods(scope: Scope, blob: Blob): Blob {
  const slice = blobSlice.create(scope, blob);
  for (const { name, create } of METHODS) withAttributes(blob, { [name]: create(scope, blob) });
  return withAttributes(blob, {
    slice: (...args: unknown[]) => withMethods(scope, slice.apply(blob, args) as Blob),
  });
}

/**
 * Makes a Blob or File of the engine's own. No constructor can get at the bytes of a Blob of another
 * implementation, so with such a part it is made empty, and gets its content and methods in script.
 */
export function makeFromAnyParts(scope: Scope, make: MakeBlob, sources: BlobPart[]): Blob {
  const isForeign = (source: BlobPart): unknown =>
    typeof source === 'object' &&
    isBlob(source, scope) &&
    (partsOf(source) || isForeignTo(make, source));
  if (!sources.some(isForeign)) return make(withReadableBuffers(make, sources));
  return withMethods(scope, withParts(make([]), toParts(sources)));
}
