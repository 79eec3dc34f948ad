import { encodeUTF8 } from '../convert/encode-utf8.ts';
import { brandOf } from '../platform/brand.ts';
import { isBlob } from '../platform/is-blob.ts';
import { openCursor, SLICE_SIZE } from '../read/cursor.ts';
import { readBytes } from '../read/read-bytes.ts';
import { chunkEncoder } from '../save/stream/chunk-encoder.ts';
import { chunkSource, type ChunkSource } from '../save/stream/chunk-source.ts';
import { isResponse, isWholeData } from '../save/data-kinds.ts';
import { rejectResponse } from '../save/http-error.ts';
import { ignore } from '../save/ignore.ts';
import { typeFromName } from '../save/media-types.ts';
import type { SaveData } from '../save/types.ts';
import { wholeBlob } from '../save/whole-blob.ts';

/** A file of an archive. Slashes in its name make folders. */
export interface ZipEntry {
  name: string;
  /** A function is called when the entry's turn has come, so that requests start one at a time. */
  data: SaveData | PromiseLike<SaveData> | (() => SaveData | PromiseLike<SaveData>);
  /** Default: a File's own, else now. */
  lastModified?: number | Date;
}

export interface OpenEntry extends Omit<ZipEntry, 'data'> {
  /** The next bytes, or nothing at the end. */
  read(): Promise<Uint8Array | undefined>;
  cancel(reason: unknown): unknown;
}

/** Slices keep each step short, and the cursor fails for a file that has changed on disk. */
function sliceSource(blob: Blob): ChunkSource {
  const cursor = openCursor(blob, {});
  return {
    async read() {
      const value = await cursor.peek(SLICE_SIZE);
      if (value.length > 0) await cursor.advance(value.length);
      return { done: value.length === 0, value };
    },
    cancel: ignore,
  };
}

async function sourceOf(data: unknown, name: string): Promise<ChunkSource> {
  if (isResponse(data) && !data.ok) return rejectResponse(data);
  if (isResponse(data) && (!data.body || data.bodyUsed)) return sliceSource(await data.blob());
  if (isWholeData(data)) return sliceSource(await wholeBlob(data, { type: typeFromName(name) }));
  const source = chunkSource(data);
  if (source) return source;
  throw new TypeError(`Cannot zip ${name}: ${brandOf(data)} is not text, bytes or a stream`);
}

export async function openEntry(value: unknown): Promise<OpenEntry> {
  const file = value as File;
  const entry = isBlob(value)
    ? { name: file.webkitRelativePath || file.name, data: value }
    : (Object(value) as ZipEntry);
  if (!entry.name || typeof entry.name !== 'string')
    throw new TypeError('Cannot zip: an entry is neither a File nor { name, data }');
  const data = await (typeof entry.data === 'function' ? entry.data() : entry.data);
  const source = await sourceOf(data, entry.name);
  const toBytes = chunkEncoder(encodeUTF8);
  let ended = false;
  return {
    name: entry.name,
    lastModified: (entry as ZipEntry).lastModified ?? (data as File).lastModified,
    async read() {
      if (ended) return undefined;
      const { done, value: chunk } = await source.read();
      ended = !!done;
      if (done) return toBytes('', true);
      return isBlob(chunk) ? readBytes(chunk) : toBytes(chunk);
    },
    cancel: (reason) => source.cancel(reason),
  };
}
