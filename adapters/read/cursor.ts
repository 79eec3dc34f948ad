import { sliceBlob } from '../convert/slice-blob.ts';
import { globalScope } from '../platform/scope.ts';
import { throwIfAborted, type TaskOptions } from '../platform/task.ts';
import { isBlob, sizeOf } from '../platform/values.ts';
import { cannotRead, unreadable, type ReadSource } from './cannot-read.ts';
import { hasGrown } from './has-grown.ts';
import { readWithFileReader } from './read-with-file-reader.ts';

/** The options of every read function. */
export interface ReadOptions extends TaskOptions {
  /** More bytes are refused with a QuotaExceededError; in a Blob, before any is read. */
  maxSize?: number;
}

/** 768 KiB: a multiple of every code unit size, and small enough to keep a page responsive. */
export const SLICE_SIZE = 3 << 18;

/** A read position in a source. It reports progress, and fails rather than return too few bytes. */
export interface Cursor {
  source: ReadSource;
  /** The media type, or ''. */
  type: string;
  /** Infinity until a stream has ended. */
  size: number;
  position: number;
  /** How much to read at a time: everything, unless `onProgress` or `signal` is set. */
  stride: number;
  /** Up to `length` bytes from the position on. A stream waits only until it has `least` of them. */
  peek(length: number, least?: number): Promise<Uint8Array<ArrayBuffer>>;
  advance(length: number): Promise<void>;
  /** Only a stream has this. It can be read just once, and reuses the buffer that `peek` shows. */
  cancel?(reason?: unknown): void;
}

export function openCursor(blob: Blob, { signal, onProgress, maxSize }: ReadOptions): Cursor {
  if (!isBlob(blob)) throw new TypeError('Cannot read: the first argument is not a Blob or File');
  // Use `blob.size`, not the true size: tests redefine it to fake a file that is too large.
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
    source: blob,
    type: blob.type,
    size,
    position: 0,
    stride: signal || onProgress ? SLICE_SIZE : size,
    async peek(length) {
      throwIfAborted(signal);
      const start = cursor.position;
      // Chromium 156 reports size 0 for a deleted file. Reading the File fails, but not a slice of it.
      const slice = start || length < size ? sliceBlob(blob, start, start + length) : blob;
      const read = slice.arrayBuffer?.() || readWithFileReader('readAsArrayBuffer', slice);
      const buffer = await read.catch(fail);
      // PhantomJS gives null for an empty Blob.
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

/** Whether a size is over `maxSize`. A limit that is not a number throws, rather than be ignored. */
export function exceeds(size: number, maxSize: number | undefined): boolean {
  if (maxSize === undefined) return false;
  if (typeof maxSize === 'number' && maxSize >= 0) return size > maxSize;
  throw new TypeError(`Cannot apply maxSize: ${maxSize} is not a number of bytes`);
}
