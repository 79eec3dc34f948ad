import type { ByteReader } from '../../save/common/types.ts';

/**
 * Regroups chunks of any size into blocks, so that small chunks are cheap and large ones are handled
 * in steps. Each call refills `buffer` and returns the filled part. Only the last block is shorter.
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
