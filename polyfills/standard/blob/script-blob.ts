import { encodeUTF8 } from '../../../adapters/convert/encode-utf8.ts';
import { bytesOf, isView } from '../../../adapters/platform/buffers.ts';
import { isBlob } from '../../../adapters/platform/is-blob.ts';
import type { Scope } from '../../../adapters/platform/scope.ts';
import { PARTS, partsOf, type Part } from '../../../adapters/platform/script-blob.ts';
import { withAttributes } from '../webidl/interface.ts';

const sizeOf = (part: Part): number => (part as Uint8Array).length ?? (part as Blob).size;

function fromParts(scope: Scope, parts: Part[], type: string): Blob {
  const size = parts.reduce((sum, part) => sum + sizeOf(part), 0);
  return withAttributes(Object.create(scope.Blob.prototype), { size, type, [PARTS]: parts });
}

/** A Blob for engines that cannot make one. It copies buffers once, and shares the parts of Blobs. */
export function createScriptBlob(scope: Scope, sources: BlobPart[], type: string): Blob {
  const parts: Part[] = [];
  for (const source of sources) {
    if (typeof source === 'string') parts.push(encodeUTF8(source));
    else if (isBlob(source, scope))
      for (const part of partsOf(source) || [source]) parts.push(part);
    // A detached buffer counts as empty, but cannot be viewed.
    else if (source.byteLength) parts.push(new Uint8Array(bytesOf(source)));
  }
  return fromParts(scope, parts, type);
}

/** Narrows the list of parts, and copies nothing. */
export function sliceParts(
  scope: Scope,
  parts: Part[],
  start: number,
  end: number,
  type: string,
): Blob {
  const kept: Part[] = [];
  for (let index = 0, offset = 0; offset < end; index++) {
    const part = parts[index]!;
    const from = Math.max(start - offset, 0);
    const to = Math.min(end - offset, sizeOf(part));
    if (from < to) kept.push(isView(part) ? part.subarray(from, to) : part.slice(from, to));
    offset += sizeOf(part);
  }
  return fromParts(scope, kept, type);
}
