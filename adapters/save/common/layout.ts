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
  /** The whole file, in order. The layout then forgets its chunks. */
  pieces(): Piece<Chunk>[];
}

/** The range of the file that a chunk fills. `origin` is where the chunk's first byte was written. */
interface Span<Chunk> {
  chunk?: Chunk;
  origin: number;
  start: number;
  end: number;
}

const zerosFrom = (start: number): Span<never> => ({ origin: start, start, end: Infinity });

/** What later spans leave visible of earlier ones, sorted. As a merge sort, it takes n log n steps. */
function flatten<Chunk>(spans: Span<Chunk>[]): Span<Chunk>[] {
  if (spans.length < 2) return spans;
  const half = spans.length >> 1;
  const earlier = flatten(spans.slice(0, half));
  const visible: Span<Chunk>[] = [];
  let index = 0;

  function keepEarlier(from: number, to: number): void {
    for (let span; (span = earlier[index]); index++) {
      const start = Math.max(span.start, from);
      const end = Math.min(span.end, to);
      if (start < end) visible.push({ chunk: span.chunk, origin: span.origin, start, end });
      if (span.end > to) return;
    }
  }

  let covered = 0;
  for (const span of flatten(spans.slice(half))) {
    keepEarlier(covered, span.start);
    visible.push(span);
    covered = span.end;
  }
  keepEarlier(covered, Infinity);
  return visible;
}

export function createLayout<Chunk>(): Layout<Chunk> {
  /** In the order of writing. */
  const spans: Span<Chunk>[] = [zerosFrom(0)];
  let size = 0;
  let position = 0;

  return {
    write(chunk, length) {
      if (length === 0) return;
      spans.push({ chunk, origin: position, start: position, end: position + length });
      position += length;
      size = Math.max(size, position);
    },
    edit(edit) {
      if (edit.type === 'seek') {
        position = edit.position;
      } else {
        size = edit.size;
        spans.push(zerosFrom(size));
        position = Math.min(position, size);
      }
    },
    size: () => size,
    pieces: () =>
      flatten(spans.splice(0, spans.length))
        .filter(({ start }) => start < size)
        .map(({ chunk, origin, start, end }) => ({
          chunk,
          offset: start - origin,
          length: Math.min(end, size) - start,
        })),
  };
}
