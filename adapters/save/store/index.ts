// The second stage of a save: where chunks wait until the file is whole.
import { isCapturing } from '../../platform/download-means.ts';
import { isBlob } from '../../platform/values.ts';
import type { ByteReader, SaveOptions, Source, Stored } from '../common/types.ts';
import { abortable } from '../common/abortable.ts';
import { ignore } from '../common/errors.ts';
import { isThenable, type Eventually } from '../common/eventually.ts';
import { safeFileName } from '../names/safe-file-name.ts';
import { writeInBatches } from './batches.ts';
import { memory } from './memory.ts';
import { pickFile, type PickedFile } from './picked-file.ts';
import { privateFileSystem, removeOrphans } from './private-file-system.ts';
import { serviceWorker } from './service-worker.ts';
import type { OpenStore, Order, Store } from './store.ts';

/** For a file of more than one batch, unless the user has picked one to write. The last always opens. */
const STORES: OpenStore[] = [privateFileSystem, serviceWorker, memory];

async function openStore(order: Order, isSmall: boolean): Promise<Store> {
  let store: Store | undefined;
  for (const open of isSmall || isCapturing() ? [memory] : STORES) store ||= await open(order);
  return store!;
}

async function storeStream(reader: ByteReader, order: Order, picked?: Store): Promise<Stored> {
  removeOrphans().catch(ignore);
  let store = picked;
  async function write(bytes: Uint8Array<ArrayBuffer>, isLast: boolean): Promise<void> {
    store ||= await openStore(order, isLast);
    await abortable(store.write(bytes), order.signal);
  }
  try {
    await writeInBatches(reader, write, order);
    return await store!.close();
  } catch (error) {
    await store?.abort();
    throw error;
  }
}

/** Stores a source's content. What is whole already needs no store, unless a file was picked. */
function storeSource(
  { name, type, content }: Source,
  options: SaveOptions,
  picked?: PickedFile,
): Eventually<Stored> {
  if (typeof content === 'string') return { name, content };
  if (!isBlob(content)) {
    return storeStream(content, { ...options, name, type, size: content.size }, picked);
  }
  const report = (): void => options.onProgress?.({ loaded: content.size, total: content.size });
  if (picked)
    return abortable(picked.write(content), options.signal).then(report).then(picked.close);
  report();
  return { name, content };
}

/**
 * Takes a source to where it is whole. `name` is the one that the caller gave, with which the picker
 * can open within the gesture though the source is still to come.
 */
export function store(
  opening: Eventually<Source>,
  name: string | undefined,
  options: SaveOptions,
): Eventually<Stored> {
  if (!isThenable(opening) && !options.picker) return storeSource(opening, options);

  let picking = name ? pickFile(safeFileName(name), options) : undefined;
  async function storeWhenReady(): Promise<Stored> {
    const [source] = await abortable(Promise.all([opening, picking]), options.signal);
    picking ||= pickFile(source.name, options);
    return storeSource(source, options, await abortable(picking, options.signal));
  }
  return storeWhenReady().catch((error) => {
    picking?.then((picked) => picked?.abort(), ignore);
    throw error;
  });
}
