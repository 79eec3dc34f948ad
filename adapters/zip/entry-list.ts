import { isBlob } from '../platform/values.ts';
import { ignore } from '../save/common/waiting.ts';
import { chunkReaderOf, type ChunkReader } from '../save/source/stream.ts';
import { openEntry } from './open-entry.ts';
import type { Entries, OpenEntry } from './writer/archive.ts';

/** Each read of a Blob waits for another process, so so many of a list's are read at once. */
const READ_AHEAD = 16;

export function entriesOf(entries: unknown): Entries {
  if (typeof entries === 'object' && entries) {
    const list = entries as ArrayLike<unknown> & Partial<Iterable<unknown>>;
    if (list.length >= 0) return listedEntries([].slice.call(list));
    const iterator = typeof Symbol === 'function' && list[Symbol.iterator]?.();
    const reader = iterator
      ? { read: async () => iterator.next(), cancel: () => iterator.return?.() }
      : chunkReaderOf(entries);
    if (reader) return yieldedEntries(reader);
  }
  throw new TypeError('Cannot zip: the entries are no list or iterable');
}

function dataOf(entry: unknown): unknown {
  return isBlob(entry) ? entry : Object(entry).data;
}

/** A promise may fail long before its turn, when that is reported. */
function reportLater<T>(value: T): T {
  Object(value).catch?.(ignore);
  return value;
}

function listedEntries(list: unknown[]): Entries {
  list.map(dataOf).forEach(reportLater);
  /** Those that come next, each as a way to get it open. */
  const waiting: (() => Promise<OpenEntry>)[] = [];
  let index = 0;
  return {
    async next() {
      while (waiting.length < READ_AHEAD && index < list.length)
        waiting.push(prepare(list[index++]));
      return waiting.shift()?.();
    },
    cancel: ignore,
  };
}

/** Only a Blob is opened early: nobody can tell, as they could with a function or a stream. */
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
