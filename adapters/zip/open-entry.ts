import { brandOf } from '../platform/brand.ts';
import { isBlob } from '../platform/is-blob.ts';
import { openCursor, SLICE_SIZE } from '../read/cursor.ts';
import type { ByteReader, SaveData } from '../save/common/types.ts';
import { ignore } from '../save/common/waiting.ts';
import { typeFromName } from '../save/names/media-types.ts';
import { isResponse, response } from '../save/source/response.ts';
import { stream } from '../save/source/stream.ts';
import { wholeBlob } from '../save/source/whole.ts';

/** A file of an archive. Slashes in its name make folders. */
export interface ZipEntry {
  name: string;
  /** A function is called when the entry's turn has come, so that requests start one at a time. */
  data: SaveData | PromiseLike<SaveData> | (() => SaveData | PromiseLike<SaveData>);
  /** Default: a File's own, else now. */
  lastModified?: number | Date;
}

export type OpenEntry = Omit<ZipEntry, 'data'> & ByteReader;

/** Slices keep each step short, and the cursor fails for a file that has changed on disk. */
function sliceReader(blob: Blob): ByteReader {
  const cursor = openCursor(blob, {});
  return {
    async read() {
      const bytes = await cursor.peek(SLICE_SIZE);
      if (bytes.length === 0) return undefined;
      await cursor.advance(bytes.length);
      return bytes;
    },
    cancel: ignore,
  };
}

async function readerOf(data: unknown, name: string): Promise<ByteReader> {
  const options = { type: typeFromName(name) };
  if (stream.is(data)) return stream.open(data, options);
  const content = await (isResponse(data)
    ? response.open(data, options)
    : wholeBlob(data, options));
  if (!content)
    throw new TypeError(`Cannot zip ${name}: ${brandOf(data)} is not text, bytes or a stream`);
  return isBlob(content) ? sliceReader(content) : content;
}

export async function openEntry(value: unknown): Promise<OpenEntry> {
  const file = value as File;
  const entry = isBlob(value)
    ? { name: file.webkitRelativePath || file.name, data: value }
    : (Object(value) as ZipEntry);
  if (!entry.name || typeof entry.name !== 'string')
    throw new TypeError('Cannot zip: an entry is neither a File nor { name, data }');
  const data = await (typeof entry.data === 'function' ? entry.data() : entry.data);
  return {
    ...(await readerOf(data, entry.name)),
    name: entry.name,
    lastModified: (entry as ZipEntry).lastModified ?? (data as File).lastModified,
  };
}
