/** A ReadableStream's reader, or an async iterator in its shape. */
export interface ChunkSource {
  read(): Promise<{ done?: boolean; value?: unknown }>;
  cancel(reason: unknown): unknown;
}

/** Starts to read a stream, a Response's body or an async iterable. Other data gives nothing. */
export function chunkSource(data: unknown): ChunkSource | undefined {
  const value = Object(data) as Partial<Response & ReadableStream & AsyncIterable<unknown>>;
  const stream = value.body || value;
  if (stream.getReader) return stream.getReader();
  const iterator = typeof Symbol === 'function' && value[Symbol.asyncIterator]?.();
  return iterator ? { read: () => iterator.next(), cancel: () => iterator.return?.() } : undefined;
}
