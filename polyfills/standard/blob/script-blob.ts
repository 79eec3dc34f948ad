import { encodeUTF8 } from '../../../adapters/convert/text.ts';
import { PARTS, partsOf, type Part } from '../../../adapters/platform/marks.ts';
import type { Scope } from '../../../adapters/platform/scope.ts';
import { bytesOf, isView, sizeOf } from '../../../adapters/platform/values.ts';
import { withAttributes } from '../webidl/interface.ts';

const lengthOf = (part: Part): number => (part as Uint8Array).length ?? sizeOf(part as Blob);
const totalLength = (parts: Part[]): number => parts.reduce((sum, part) => sum + lengthOf(part), 0);

/** Makes `parts` the content of an object. */
export function withParts<T extends object>(blob: T, parts: Part[]): T {
  return withAttributes(blob, { size: totalLength(parts), [PARTS]: parts });
}

/** A Blob for engines that cannot make one. */
export function createScriptBlob(scope: Scope, parts: Part[], type: string): Blob {
  return withParts(withAttributes(Object.create(scope.Blob.prototype), { type }), parts);
}

/** One buffer for all would be slow to allocate, and one for each slow to collect. */
const PIECES_PER_PART = 64;

/** One copy of neighbouring bytes, so that many small parts cost one buffer. */
export function join(pieces: Uint8Array<ArrayBuffer>[]): Uint8Array<ArrayBuffer> {
  const joined = new Uint8Array(totalLength(pieces));
  let offset = 0;
  for (const piece of pieces) {
    joined.set(piece, offset);
    offset += piece.length;
  }
  return joined;
}

/** What a Blob in script holds for its sources. It copies buffers once, and shares the parts of Blobs. */
export function toParts(sources: BlobPart[]): Part[] {
  const parts: Part[] = [];
  let pieces: Uint8Array<ArrayBuffer>[] = [];
  const flush = (): void => {
    if (pieces.length) parts.push(join(pieces));
    pieces = [];
  };
  for (const source of sources) {
    if (pieces.length === PIECES_PER_PART) flush();
    if (typeof source === 'string') {
      pieces.push(encodeUTF8(source));
    } else if ('byteLength' in source) {
      pieces.push(bytesOf(source));
    } else {
      flush();
      for (const part of partsOf(source) || [source]) parts.push(part);
    }
  }
  flush();
  return parts;
}

/** Narrows a list of parts, and copies nothing. */
export function sliceParts(parts: Part[], start: number, end: number): Part[] {
  const kept: Part[] = [];
  for (let index = 0, offset = 0; offset < end && index < parts.length; index++) {
    const part = parts[index]!;
    const from = Math.max(start - offset, 0);
    const to = Math.min(end - offset, lengthOf(part));
    if (from < to) kept.push(isView(part) ? part.subarray(from, to) : part.slice(from, to));
    offset += lengthOf(part);
  }
  return kept;
}
