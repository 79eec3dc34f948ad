import type { Edit } from './types.ts';

/** A run of a file's bytes: `length` of them, from `offset` in `chunk`. Without a chunk they are zeros. */
export interface Piece<Chunk> {
  chunk?: Chunk;
  offset: number;
  length: number;
}

/** Tracks where chunks belong in a file that is written out of order, for stores that can only append. */
export interface Layout<Chunk> {
  write(chunk: Chunk, length: number): void;
  edit(edit: Edit): void;
  size(): number;
  /** The whole file, in order. */
  pieces(): Piece<Chunk>[];
}

export function createLayout<Chunk>(): Layout<Chunk> {
  /** Sorted by `start`, with no gap or overlap. */
  const pieces: (Piece<Chunk> & { start: number })[] = [];
  let size = 0;
  let position = 0;

  /** Makes a piece start at `at`, and returns its index. A file that ends before that is padded. */
  function splitAt(at: number): number {
    if (at > size) pieces.push({ start: size, offset: 0, length: at - size });
    if (at >= size) {
      size = at;
      return pieces.length;
    }
    let low = 0;
    for (let high = pieces.length; high - low > 1;) {
      const middle = (low + high) >> 1;
      if (pieces[middle]!.start <= at) low = middle;
      else high = middle;
    }
    const piece = pieces[low]!;
    const { chunk, start, offset, length } = piece;
    const kept = at - start;
    if (kept === 0) return low;
    piece.length = kept;
    pieces.splice(low + 1, 0, { chunk, start: at, offset: offset + kept, length: length - kept });
    return low + 1;
  }

  return {
    write(chunk, length) {
      if (length === 0) return;
      const first = splitAt(position);
      const next = splitAt(position + length);
      pieces.splice(first, next - first, { chunk, start: position, offset: 0, length });
      position += length;
    },
    edit(edit) {
      if (edit.type === 'seek') {
        position = edit.position;
      } else {
        pieces.length = splitAt(edit.size);
        size = edit.size;
        position = Math.min(position, size);
      }
    },
    size: () => size,
    pieces: () => pieces,
  };
}
