import { Zip, ZipDeflate, ZipPassThrough } from 'fflate';
import { cannotSave } from '../save/common/errors.ts';
import type { ChunkReader } from '../save/source/stream.ts';
import { entryNamer } from './entry-names.ts';
import { openEntry, type OpenEntry } from './open-entry.ts';

/** What an archive without the Zip64 extension can count. */
const MAX_BYTES = 0xffff_fffe;
const MAX_ENTRIES = 0xfffe;

/** Formats that are compressed already. */
const COMPRESSED =
  /\.(zip|gz|7z|xz|zst|jpe?g|png|gif|webp|avif|heic|mp[34]|m4a|mov|webm|ogg|(doc|xls|ppt)x)$/i;

const tooLarge = (what: string): Error =>
  cannotSave(`a zip archive holds ${what}; split it`, 'QuotaExceededError');

export function checkLimits(entries: number, bytes: number): void {
  if (entries > MAX_ENTRIES) throw tooLarge(`at most ${MAX_ENTRIES} files`);
  if (bytes > MAX_BYTES) throw tooLarge('less than 4 GiB');
}

/** Zip's dates run from 1980, and fflate's to 2099. */
function zipDate(time: number | Date = Date.now()): number {
  return Math.min(Math.max(Number(time) || 0, +new Date(1980, 0, 1)), +new Date(2099, 0, 1));
}

/** The bytes of an archive. An entry is opened, and read, only as the bytes before it are taken. */
export function zipSource(entries: ChunkReader): ChunkReader {
  const output: Uint8Array[] = [];
  const pathFor = entryNamer();
  let count = 0;
  let archiveBytes = 0;
  let ended = false;
  let failure: Error | null = null;
  let current: { entry: OpenEntry; file: ZipDeflate | ZipPassThrough; bytes: number } | undefined;

  const zip = new Zip((error, bytes, final) => {
    if (error) failure = error;
    else output.push(bytes);
    ended = final;
  });

  async function startEntry(): Promise<void> {
    const next = await entries.read();
    if (next.done) return zip.end();
    checkLimits(++count, 0);
    const entry = await openEntry(next.value);
    const path = pathFor(entry.name);
    const file = COMPRESSED.test(path) ? new ZipPassThrough(path) : new ZipDeflate(path);
    file.mtime = zipDate(entry.lastModified);
    // Made on Unix, as rw-r--r--: Info-ZIP reads the names of other systems in a DOS code page.
    file.os = 3;
    file.attrs = 0o100644 << 16;
    zip.add(file);
    current = { entry, file, bytes: 0 };
  }

  async function advance(): Promise<void> {
    if (!current) return startEntry();
    const bytes = await current.entry.read();
    checkLimits(0, (current.bytes += bytes?.length ?? 0));
    current.file.push(bytes ?? new Uint8Array(0), !bytes);
    if (!bytes) current = undefined;
  }

  return {
    async read() {
      while (!output.length && !ended && !failure) await advance();
      if (failure) throw failure;
      const value = output.shift();
      checkLimits(0, (archiveBytes += value?.length ?? 0));
      return { done: !value, value };
    },
    cancel: (reason) => Promise.all([current?.entry.cancel(reason), entries.cancel(reason)]),
  };
}
