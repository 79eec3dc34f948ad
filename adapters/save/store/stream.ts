import { abortable } from '../../platform/task.ts';
import { blobReader } from '../common/blob-reader.ts';
import type { ByteReader, Stored } from '../common/types.ts';
import { writeInBatches } from './batches.ts';
import { destination } from './destination.ts';
import { storeWhole, type StoreSource } from './index.ts';
import { memory } from './memory.ts';
import { removeOrphans } from './private-file-system.ts';
import type { OpenStore, Store, StoreOptions } from './store.ts';

async function storeStream(
  reader: ByteReader,
  options: StoreOptions,
  stores: OpenStore[],
  picked?: Store,
): Promise<Stored> {
  let store: Store | undefined;
  async function write(bytes: Uint8Array<ArrayBuffer>, isLast: boolean): Promise<void> {
    if (!store) {
      store = options.to ? destination(options) : picked;
      // A file of one batch needs no temporary storage.
      const isSmall = isLast && !options.isSparse?.();
      for (const open of isSmall ? [memory] : stores) store ||= await open(options);
      store = options.wrapStore?.(store!, options) || store;
    }
    await abortable(store!.write(bytes), options.signal);
  }
  try {
    await writeInBatches(reader, write, options);
    return await store!.close();
  } catch (error) {
    await store?.abort();
    throw error;
  }
}

/** For any source. A stream goes to `to` or the picked file, or else to the first store that opens. */
export const storeAny: StoreSource = (source, options, host, picked) => {
  removeOrphans();
  const content = source.content as Partial<ByteReader>;
  const reader = content.read ? (content as ByteReader) : options.to && blobReader(content as Blob);
  if (!reader) return storeWhole(source, options, host, picked);
  return storeStream(reader, { ...options, ...source, size: reader.size }, host.stores!, picked);
};
