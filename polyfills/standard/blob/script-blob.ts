// A script Blob holds its content as a list of parts in JavaScript. It is for engines that cannot make
// a Blob at all (Firefox 4, Safari 5.1), whose own APIs cannot read it.
import { encodeUTF8 } from '../../../adapters/convert/text.ts';
import { PARTS, partsOf, type Part } from '../../../adapters/platform/marks.ts';
import type { Scope } from '../../../adapters/platform/scope.ts';
import { bytesOf, isView, sizeOf } from '../../../adapters/platform/values.ts';
import { withAttributes } from '../webidl/interface.ts';

const lengthOf = (part: Part): number => (part as Uint8Array).length ?? sizeOf(part as Blob);
const totalLength = (parts: Part[]): number => parts.reduce((sum, part) => sum + lengthOf(part), 0);

/** Stores `parts` on an object as its content, and sets its `size`. */
export function withParts<T extends object>(blob: T, parts: Part[]): T {
  return withAttributes(blob, { size: totalLength(parts), [PARTS]: parts });
}

export function createScriptBlob(scope: Scope, parts: Part[], type: string): Blob {
  const blob = Object.create(scope.Blob.prototype);
  // `postMessage` and IndexedDB throw on a function. Without one they would keep an empty object.
  blob.__blobwrightUncloneable = () => {};
  return withParts(withAttributes(blob, { type }), parts);
}

/** A compromise: one huge buffer is slow to allocate, and many tiny ones are slow to collect. */
const PIECES_PER_PART = 64;

/** Copies byte arrays into one. */
export function join(pieces: Uint8Array<ArrayBuffer>[]): Uint8Array<ArrayBuffer> {
  const joined = new Uint8Array(totalLength(pieces));
  let offset = 0;
  for (const piece of pieces) {
    joined.set(piece, offset);
    offset += piece.length;
  }
  return joined;
}

/**
 * Turns constructor arguments into parts. It copies each buffer once, and shares the parts of
 * Blobs.
 */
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

/** The parts that cover a range of bytes. Nothing is copied. */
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
