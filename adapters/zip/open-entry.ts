import { brandOf, isArrayBuffer, isBlob, isView } from '../platform/values.ts';
import type { PickedFile } from '../read/pick/picked-file.ts';
import type { ByteReader, SaveData } from '../save/common/types.ts';
import { ignore } from '../save/common/waiting.ts';
import { typeFromName } from '../save/names/media-types.ts';
import { isResponse, response } from '../save/source/response.ts';
import { asStream, stream, type ChunkReader } from '../save/source/stream.ts';
import { wholeBlob } from '../save/source/whole.ts';
import { blobReader } from './blob-reader.ts';
import type { OpenEntry } from './writer/archive.ts';
import { namesFolder } from './writer/paths.ts';

/** A file of an archive. Slashes in its name make folders. */
export interface ZipEntry {
  name: string;
  /** A function is called when the entry's turn has come, so that requests start one at a time. */
  data: SaveData | PromiseLike<SaveData> | (() => SaveData | PromiseLike<SaveData>);
  /** Default: a File's own, else now. */
  lastModified?: number | Date;
}

/** Gives a File, `{ name, data }` or a folder's `{ name }` the one shape that the writer takes. */
export async function openEntry(value: unknown): Promise<OpenEntry> {
  const entry: Partial<ZipEntry> = isBlob(value)
    ? { name: pathOf(value), data: value }
    : Object(value);
  const { name } = entry;
  if (!name || typeof name !== 'string') {
    throw new TypeError('Cannot zip: an entry is neither a File nor { name, data }');
  }
  const data = await (typeof entry.data === 'function' ? entry.data() : entry.data);
  const { read, cancel, size } = await readerOf(namesFolder(name) ? (data ?? '') : data, name);
  const modified = new Date(
    entry.lastModified ?? (data as File | undefined)?.lastModified ?? Date.now(),
  );
  return { name, modified, read, cancel, size };
}

/** A File knows its folders if it comes from `pickFiles`, `filesFromEvent` or a folder's input. */
function pathOf(file: Partial<PickedFile>): string | undefined {
  return file.relativePath || file.webkitRelativePath || file.name;
}

async function readerOf(data: unknown, name: string): Promise<ByteReader> {
  if (isBlob(data)) return blobReader(data);
  // As a stream, long text is encoded in steps, and nothing makes a detour through a Blob.
  if (typeof data === 'string' || isView(data) || isArrayBuffer(data)) {
    return stream.open(asStream(onlyChunk(data)), {});
  }
  if (stream.is(data)) return stream.open(data, {});
  const options = { type: typeFromName(name) };
  const content = await (isResponse(data)
    ? response.open(data, options)
    : wholeBlob(data, options));
  if (content) return isBlob(content) ? blobReader(content) : content;
  throw new TypeError(`Cannot zip ${name}: ${brandOf(data)} is not text, bytes or a stream`);
}

function onlyChunk(chunk: unknown): ChunkReader {
  const left = [chunk];
  return { read: async () => ({ done: left.length === 0, value: left.pop() }), cancel: ignore };
}
