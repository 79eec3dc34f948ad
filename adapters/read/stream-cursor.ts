import { abortable, throwIfAborted } from '../platform/task.ts';
import { brandOf, bytesOf, isArrayBuffer, isBlob, isView } from '../platform/values.ts';
import { watchTransfers } from '../save/common/content-length.ts';
import { ignore } from '../save/common/errors.ts';
import { refuseResponse, requireWhole } from '../save/source/response.ts';
import { cannotRead, type ReadSource } from './cannot-read.ts';
import { exceeds, openCursor, type Cursor, type ReadOptions } from './cursor.ts';

type Streamed = Exclude<ReadSource, Blob>;

interface ChunkReader {
  read(): Promise<{ done?: boolean; value?: unknown }>;
  cancel(reason: unknown): unknown;
}

export const isStreamed = (source: unknown): source is Streamed =>
  'getReader' in Object(source) || 'bodyUsed' in Object(source);

export function openSource(source: ReadSource, options: ReadOptions): Cursor {
  if (isStreamed(source)) return openStream(source, options);
  if (isBlob(source)) return openCursor(source, options);
  throw new TypeError('Cannot read: the first argument is not a Blob, Response or ReadableStream');
}

function readerOf(source: Streamed): ChunkReader {
  if ('getReader' in source) return source.getReader();
  if (source.bodyUsed) throw new TypeError('Cannot read the Response: its body was already read');
  const cancel = (): unknown => source.body?.cancel?.();
  if (!source.ok) return { read: () => refuseResponse(source), cancel };
  watchTransfers();
  if (source.body?.getReader) return source.body.getReader();
  // The Response is empty, or comes from a polyfill or a mock that has no streams.
  let reads = 0;
  const read = async (): ReturnType<ChunkReader['read']> =>
    reads++ ? { done: true } : { value: await source.arrayBuffer() };
  return { read, cancel };
}

function openStream(source: Streamed, { signal, onProgress, maxSize }: ReadOptions): Cursor {
  const response = 'getReader' in source ? undefined : source;
  const reader = readerOf(source);
  /** Holds the bytes from the position on, between `start` and `end`. */
  let buffer = new Uint8Array(0);
  let start = 0;
  let end = 0;

  function append(bytes: Uint8Array): void {
    if (end + bytes.length > buffer.length) {
      const unread = buffer.subarray(start, end);
      const needed = unread.length + bytes.length;
      if (needed * 1.5 > buffer.length) buffer = new Uint8Array(needed * 2);
      buffer.set(unread);
      start = 0;
      end = unread.length;
    }
    buffer.set(bytes, end);
    end += bytes.length;
  }

  async function readChunk(): Promise<void> {
    const { done, value } = await abortable(reader.read(), signal);
    const before = cursor.position + end - start;
    if (done) {
      if (response) requireWhole(response, before);
      cursor.size = before;
      return;
    }
    if (!isView(value) && !isArrayBuffer(value)) {
      throw new TypeError(`Cannot read the stream: a chunk is ${brandOf(value)}, not bytes`);
    }
    const loaded = before + value.byteLength;
    if (exceeds(loaded, maxSize)) {
      throw cannotRead(source, 'QuotaExceededError', `it has more than maxSize, ${maxSize} bytes`);
    }
    append(bytesOf(value));
    onProgress?.({ loaded, total: undefined });
  }

  const cursor = {
    source,
    type: response?.headers.get('content-type') || '',
    size: Infinity,
    position: 0,
    stride: Infinity,
    async peek(length: number, least = length) {
      try {
        throwIfAborted(signal);
        while (end - start < least && cursor.size === Infinity) await readChunk();
      } catch (error) {
        cursor.cancel(error);
        throw error;
      }
      return buffer.subarray(start, Math.min(start + length, end));
    },
    async advance(length: number) {
      start += length;
      cursor.position += length;
    },
    cancel: (reason?: unknown) => void Promise.resolve(reader.cancel(reason)).catch(ignore),
  };
  return cursor;
}
