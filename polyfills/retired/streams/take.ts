import { bytesOf, isArrayBuffer, isView } from '../../../adapters/platform/values.ts';
import { withAttributes } from '../../standard/webidl/interface.ts';

export interface TakeListener {
  progress(loaded: number): void;
  done(chunks: Uint8Array<ArrayBuffer>[]): void;
  fail(cause: unknown): void;
}

/**
 * Bytes read past the limit are kept on the stream for the next read. (Old engines lack WeakMap.)
 */
type Stream = ReadableStream & { __blobwrightRest?: Uint8Array<ArrayBuffer> };

/** Takes up to `limit` bytes from a stream, and unlocks it. Returns a function that cancels the stream. */
export function take(stream: Stream, limit: number, listener: TakeListener): () => void {
  const reader = stream.getReader();
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  let loaded = 0;

  function accept(chunk: unknown): void {
    if (!isView(chunk) && !isArrayBuffer(chunk)) throw new TypeError('a chunk holds no bytes');
    // A copy, since a source may refill its buffer.
    const bytes = new Uint8Array(bytesOf(chunk));
    const wanted = bytes.subarray(0, Math.min(bytes.length, limit - loaded));
    if (wanted.length < bytes.length)
      withAttributes(stream, { __blobwrightRest: bytes.subarray(wanted.length) });
    chunks.push(wanted);
    listener.progress((loaded += wanted.length));
  }

  async function takeAll(): Promise<void> {
    const rest = stream.__blobwrightRest;
    delete stream.__blobwrightRest;
    try {
      // Awaited, so that no listener is called before `take` has returned.
      if (rest) accept(await rest);
      while (loaded < limit) {
        const { done, value } = await reader.read();
        if (done) return;
        accept(value);
      }
    } finally {
      reader.releaseLock();
    }
  }

  takeAll().then(() => listener.done(chunks), listener.fail);
  return () => void reader.cancel().then(undefined, () => 'the stream is unlocked, or has failed');
}
