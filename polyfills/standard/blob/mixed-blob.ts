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
 * Makes a native Blob or File. A constructor cannot copy the bytes of a Blob from another
 * implementation, such as Node's in jsdom. Given such a part, this makes an empty native Blob,
 * keeps the parts on it, and gives it own methods that read them.
 */
export function makeFromAnyParts(scope: Scope, make: MakeBlob, sources: BlobPart[]): Blob {
  const isForeign = (source: BlobPart): unknown =>
    typeof source === 'object' &&
    isBlob(source, scope) &&
    (partsOf(source) || isForeignTo(make, source));
  if (!sources.some(isForeign)) return make(withReadableBuffers(make, sources));
  return withMethods(scope, withParts(make([]), toParts(sources)));
}
