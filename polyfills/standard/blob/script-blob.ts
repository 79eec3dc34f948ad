import { encodeUTF8 } from '../../../adapters/convert/encode-utf8.ts';
import { bytesOf, isView } from '../../../adapters/platform/buffers.ts';
import type { Scope } from '../../../adapters/platform/scope.ts';
import { PARTS, partsOf, type Part } from '../../../adapters/platform/script-blob.ts';
import { withAttributes } from '../webidl/interface.ts';

const sizeOf = (part: Part): number => (part as Uint8Array).length ?? (part as Blob).size;
const totalSize = (parts: Part[]): number => parts.reduce((sum, part) => sum + sizeOf(part), 0);

function fromParts(scope: Scope, parts: Part[], type: string): Blob {
  const size = totalSize(parts);
  return withAttributes(Object.create(scope.Blob.prototype), { size, type, [PARTS]: parts });
}

/** One buffer for all would be slow to allocate, and one for each slow to collect. */
const PIECES_PER_PART = 64;

/** One copy of neighbouring bytes, so that many small parts cost one buffer. */
function join(pieces: Uint8Array[]): Uint8Array<ArrayBuffer> {
  const joined = new Uint8Array(totalSize(pieces as Part[]));
  let offset = 0;
  for (const piece of pieces) {
    joined.set(piece, offset);
    offset += piece.length;
  }
  return joined;
}

/** A Blob for engines that cannot make one. It copies buffers once, and shares the parts of Blobs. */
export function createScriptBlob(scope: Scope, sources: BlobPart[], type: string): Blob {
  const parts: Part[] = [];
  const pieces: Uint8Array[] = [];
  const flush = (): unknown => pieces.length && parts.push(join(pieces.splice(0, pieces.length)));
  for (const source of sources) {
    if (pieces.length === PIECES_PER_PART) flush();
    if (typeof source === 'string') {
      pieces.push(encodeUTF8(source));
    } else if ('byteLength' in source) {
      // A detached buffer counts as empty, but cannot be viewed.
      if (source.byteLength) pieces.push(bytesOf(source));
    } else {
      flush();
      for (const part of partsOf(source) || [source]) parts.push(part);
    }
  }
  flush();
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
