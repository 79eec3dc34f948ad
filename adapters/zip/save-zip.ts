import { isBlob } from '../platform/is-blob.ts';
import { asStream, chunkReaderOf, type ChunkReader } from '../save/source/stream.ts';
import { ignore } from '../save/common/waiting.ts';
import { save } from '../save/save.ts';
import type { SaveOptions, SaveResult } from '../save/common/types.ts';
import type { ZipEntry } from './open-entry.ts';
import { checkLimits, zipSource } from './zip-source.ts';

type Entry = File | ZipEntry;

function entrySource(entries: unknown): ChunkReader {
  const list = Object(entries) as Entry[];
  if (typeof entries === 'object' && list.length >= 0) {
    const copy: Entry[] = [].slice.call(list);
    for (const entry of copy) {
      const data = isBlob(entry) ? entry : entry?.data;
      checkLimits(copy.length, isBlob(data) ? data.size : 0);
      // A promise may fail long before its turn, when it is reported.
      (data as Partial<Promise<unknown>> | undefined)?.catch?.(ignore);
    }
    let index = 0;
    return {
      read: async () => ({ done: index >= copy.length, value: copy[index++] }),
      cancel: ignore,
    };
  }
  const iterator =
    typeof entries === 'object' && typeof Symbol === 'function' && list[Symbol.iterator]?.();
  const source = iterator
    ? { read: async () => iterator.next(), cancel: () => iterator.return?.() }
    : chunkReaderOf(entries);
  if (!source) throw new TypeError('Cannot zip: the entries are no list or iterable');
  return source;
}

/**
 * Saves many files as one zip archive, streamed, so that none has to fit in memory. Names may hold
 * folders and any script; a name that comes twice is numbered. It holds less than 4 GiB.
 *
 * @example
 * await saveZip([photo, { name: 'notes/é.txt', data: 'Hello' }], 'trip.zip');
 */
export async function saveZip(
  entries: ArrayLike<Entry> | Iterable<Entry> | AsyncIterable<Entry>,
  name = 'download.zip',
  options: Omit<SaveOptions, 'bom' | 'encoding' | 'type'> = {},
): Promise<SaveResult> {
  const source = zipSource(entrySource(entries));
  return save(asStream(source), name, {
    ...options,
    type: 'application/zip',
    bom: false,
    encoding: undefined,
  });
}
