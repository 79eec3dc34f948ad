import { bytesOf, isArrayBuffer, isView } from '../../../adapters/platform/buffers.ts';

export interface TakeListener {
  progress(loaded: number): void;
  done(chunks: Uint8Array<ArrayBuffer>[]): void;
  fail(cause: unknown): void;
}

/** What a read took from each stream beyond its limit. The next read starts with it. */
let leftovers: WeakMap<ReadableStream, Uint8Array<ArrayBuffer>> | undefined;

/** Takes up to `limit` bytes from a stream, and unlocks it. Returns a function that cancels the stream. */
export function take(stream: ReadableStream, limit: number, listener: TakeListener): () => void {
  const reader = stream.getReader();
  const rests = (leftovers ||= new WeakMap());
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  let loaded = 0;

  function accept(chunk: unknown): void {
    if (!isView(chunk) && !isArrayBuffer(chunk)) throw new TypeError('a chunk holds no bytes');
    // A copy, since a source may refill its buffer.
    const bytes = new Uint8Array(bytesOf(chunk));
    const wanted = bytes.subarray(0, Math.min(bytes.length, limit - loaded));
    if (wanted.length < bytes.length) rests.set(stream, bytes.subarray(wanted.length));
    chunks.push(wanted);
    listener.progress((loaded += wanted.length));
  }

  async function takeAll(): Promise<void> {
    const rest = rests.get(stream);
    rests.delete(stream);
    try {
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
