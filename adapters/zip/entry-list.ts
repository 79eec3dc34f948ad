import { brandOf, isBlob } from '../platform/values.ts';
import { ignore } from '../save/common/errors.ts';
import { cancelSource } from '../save/source/index.ts';
import { chunkReaderOf, type ChunkReader } from '../save/source/stream.ts';
import { openEntry, snapshot, type ZipEntry } from './open-entry.ts';
import type { Entries, OpenEntry } from './writer/archive.ts';

/** How many Blobs of a list are read at once, since each read is a round trip to another process. */
const READ_AHEAD = 16;

export function entriesOf(entries: unknown): Entries {
  if (typeof entries === 'object' && entries) {
    const list = entries as ArrayLike<unknown> & Partial<Iterable<unknown>>;
    if (list.length >= 0) return listedEntries([].slice.call(list));
    // Unlike a generator, these hold entries that exist already, perhaps with requests under way.
    if (/^(Set|(Array|Map|Set) Iterator)$/.test(brandOf(list)))
      return listedEntries(Array.from(list));
    const iterator = typeof Symbol === 'function' && list[Symbol.iterator]?.();
    const reader = iterator
      ? { read: async () => iterator.next(), cancel: () => iterator.return?.() }
      : chunkReaderOf(entries);
    if (reader) return yieldedEntries(reader);
  }
  throw new TypeError('Cannot zip: the entries are not a list or an iterable');
}

function dataOf(entry: unknown): unknown {
  return isBlob(entry) ? entry : Object(entry).data;
}

/** Prevents an unhandled rejection. The failure is reported when the entry's turn comes. */
function reportLater<T>(value: T): T {
  Object(value).catch?.(ignore);
  return value;
}

/** The entry with its data as it is now, so that the caller may reuse a buffer or a canvas. */
function withSnapshot(entry: unknown): unknown {
  const { name, data, lastModified }: Partial<ZipEntry> = Object(entry);
  const copy = reportLater(snapshot(data, String(name)));
  return copy === data ? entry : { name, data: copy, lastModified };
}

/** A response that nobody reads would hold its connection, and browsers allow only six to a host. */
function cancelAll(entries: unknown[], reason: unknown): void {
  for (const entry of entries) cancelSource(dataOf(entry), undefined, reason);
}

function snapshotAll(entries: unknown[]): unknown[] {
  try {
    return entries.map(withSnapshot);
  } catch (error) {
    cancelAll(entries, error);
    throw error;
  }
}

function listedEntries(given: unknown[]): Entries {
  const list = snapshotAll(given);
  /** For each of the next entries, a function that returns it opened. */
  const waiting: (() => Promise<OpenEntry>)[] = [];
  let index = 0;
  return {
    async next() {
      while (waiting.length < READ_AHEAD && index < list.length)
        waiting.push(prepare(list[index++]));
      return waiting.shift()?.();
    },
    cancel: (reason) => cancelAll(list.slice(index - waiting.length), reason),
  };
}

/** Only a Blob is opened early. With a function or a stream, the caller would notice. */
function prepare(entry: unknown): () => Promise<OpenEntry> {
  const early = isBlob(dataOf(entry)) ? reportLater(openEntry(entry)) : undefined;
  return () => early ?? openEntry(entry);
}

function yieldedEntries(reader: ChunkReader): Entries {
  return {
    async next() {
      const { done, value } = await reader.read();
      return done ? undefined : openEntry(value);
    },
    cancel: (reason) => reader.cancel(reason),
  };
}
