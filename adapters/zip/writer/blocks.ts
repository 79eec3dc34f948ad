import type { ByteReader } from '../../save/common/types.ts';

/**
 * Recuts chunks of any size, so that a small one costs little and a large one is done in steps. Each
 * call fills `buffer`, and gives the filled part: only the last block is shorter.
 */
export function blockReader(
  read: ByteReader['read'],
  buffer: Uint8Array<ArrayBuffer>,
  pace: () => Promise<void> | undefined,
): () => Promise<Uint8Array<ArrayBuffer>> {
  let rest: Uint8Array | undefined;
  return async () => {
    let length = 0;
    while (length < buffer.length) {
      const chunk = rest ?? (await read());
      if (!chunk) break;
      const room = buffer.length - length;
      rest = chunk.length > room ? chunk.subarray(room) : undefined;
      buffer.set(rest ? chunk.subarray(0, room) : chunk, length);
      length += Math.min(chunk.length, room);
      const pause = pace();
      if (pause) await pause;
    }
    return buffer.subarray(0, length);
  };
}
