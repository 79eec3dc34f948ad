import { sliceBlob } from '../convert/slice-blob.ts';
import { globalScope } from '../platform/scope.ts';
import { throwIfAborted, type TaskOptions } from '../platform/task.ts';
import { isBlob, sizeOf } from '../platform/values.ts';
import { cannotRead, unreadable } from './cannot-read.ts';
import { hasGrown } from './has-grown.ts';
import { readWithFileReader } from './read-with-file-reader.ts';

/** What every read takes. */
export interface ReadOptions extends TaskOptions {
  /** A Blob of more bytes is refused with a QuotaExceededError, before any is read. */
  maxSize?: number;
}

/** 768 KiB: whole code units of every encoding, and little enough to keep a page responsive. */
export const SLICE_SIZE = 3 << 18;

/** A walk through a Blob, which reports progress and fails rather than yield too few bytes. */
export interface Cursor {
  size: number;
  position: number;
  /** How much to take at a time: all, unless somebody watches or may abort. */
  stride: number;
  /** Up to `length` bytes from the position on. */
  peek(length: number): Promise<Uint8Array<ArrayBuffer>>;
  advance(length: number): Promise<void>;
}

export function openCursor(blob: Blob, { signal, onProgress, maxSize }: ReadOptions): Cursor {
  if (!isBlob(blob)) throw new TypeError('Cannot read: the first argument is no Blob or File');
  // A test that redefines `size` means to trip this limit.
  if (exceeds(blob.size, maxSize)) {
    const why = `it has ${blob.size} bytes, and maxSize is ${maxSize}`;
    throw cannotRead(blob, 'QuotaExceededError', why);
  }
  if (!blob.arrayBuffer && !globalScope.FileReader) {
    throw cannotRead(blob, 'NotSupportedError', 'this engine has no FileReader');
  }

  const size = sizeOf(blob);
  const fail = (cause?: unknown): never => {
    throw unreadable(blob, cause);
  };
  const cursor: Cursor = {
    size,
    position: 0,
    stride: signal || onProgress ? SLICE_SIZE : size,
    async peek(length) {
      throwIfAborted(signal);
      const start = cursor.position;
      // Chromium gives a removed file the size 0: only a read of the file itself then fails.
      const slice = start || length < size ? sliceBlob(blob, start, start + length) : blob;
      const read = slice.arrayBuffer?.() || readWithFileReader('readAsArrayBuffer', slice);
      const buffer = await read.catch(fail);
      // Old WebKit gives null for no bytes.
      const bytes = new Uint8Array(buffer || []);
      throwIfAborted(signal);
      return bytes.length === Math.min(length, size - start) ? bytes : fail();
    },
    async advance(length) {
      const endsSlices = cursor.position > 0 && cursor.position + length === size;
      const grown = await (endsSlices && hasGrown(blob, signal).catch(fail));
      throwIfAborted(signal);
      if (grown || sizeOf(blob) !== size) fail();
      cursor.position += length;
      onProgress?.({ loaded: cursor.position, total: size });
      throwIfAborted(signal);
    },
  };
  return cursor;
}

/** Whether a size is past a `maxSize` option. A limit that is no number must not pass for none. */
export function exceeds(size: number, maxSize: number | undefined): boolean {
  if (maxSize === undefined) return false;
  if (typeof maxSize === 'number' && maxSize >= 0) return size > maxSize;
  throw new TypeError(`Cannot apply maxSize: ${maxSize} is no number of bytes`);
}
