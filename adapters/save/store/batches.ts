import { abortable, pacer } from '../../platform/task.ts';
import { startsWithBOM } from '../common/byte-order-mark.ts';
import type { ByteReader, SaveOptions } from '../common/types.ts';

/** Chunks are copied into one batch of this size. A file that fits needs no temporary storage. */
export const BATCH_BYTES = 4_194_304; // 4 MiB

type Write = (bytes: Uint8Array<ArrayBuffer>, isLast: boolean) => Promise<unknown>;

/** Reads to the end, and writes the bytes in batches. Each reuses the same buffer. */
export async function writeInBatches(
  reader: ByteReader,
  write: Write,
  { live, onProgress, signal, to }: SaveOptions,
): Promise<void> {
  const { size } = reader;
  const pace = pacer();
  const batch = new Uint8Array(BATCH_BYTES);
  let { mark } = reader;
  let filled = 0;
  let loaded = 0;

  async function flush(isLast: boolean): Promise<void> {
    const bytes = batch.subarray(0, filled);
    if (mark && !startsWithBOM(bytes)) await write(mark, isLast);
    mark = undefined;
    filled = 0;
    await write(bytes, isLast);
  }

  for (;;) {
    const bytes = await abortable(reader.read(), signal);
    if (!bytes) return flush(true);
    // If the buffer is transferred meanwhile, its length becomes 0, and `subarray` throws.
    const { length } = bytes;
    let offset = 0;
    do {
      // Old WebKit does not clamp the end to the view, and would read on into its buffer.
      const part = bytes.subarray(offset, Math.min(length, offset + BATCH_BYTES - filled));
      batch.set(part, filled);
      offset += part.length;
      filled += part.length;
      loaded += part.length;
      // Someone may be waiting for each chunk. But it takes three bytes to recognize a mark.
      const isAwaited = (live || to) && filled > (mark ? 2 : 0);
      if (filled === BATCH_BYTES || isAwaited) await flush(false);
      // `size` can be too small, since CORS may hide that a response is compressed.
      if (part.length > 0) onProgress?.({ loaded, total: loaded > size! ? undefined : size });
      const turn = pace();
      if (turn) await turn;
    } while (offset < length);
  }
}
