import { canvasToBlob } from '../convert/canvas-to-blob.ts';
import { brandOf, bytesOf, isArrayBuffer, isBlob, isView } from '../platform/values.ts';
import type { PickedFile } from '../read/pick/picked-file.ts';
import type { ByteReader, SaveData } from '../save/common/types.ts';
import { ignore } from '../save/common/errors.ts';
import { andThen } from '../save/common/eventually.ts';
import { typeFromName } from '../save/names/media-types.ts';
import { cancelSource } from '../save/source/index.ts';
import { isResponse, response } from '../save/source/response.ts';
import { asStream, stream } from '../save/source/stream.ts';
import { isCanvas } from '../save/source/whole.ts';
import { blobReader } from './blob-reader.ts';
import type { OpenEntry } from './writer/archive.ts';
import { namesFolder } from './writer/paths.ts';

/** A file of an archive. Slashes in its name make folders. */
export interface ZipEntry {
  name: string;
  /** A function is called just before the entry is written, so that requests start one at a time. */
  data: SaveData | PromiseLike<SaveData> | (() => SaveData | PromiseLike<SaveData>);
  /** Default: a File's own, else now. */
  lastModified?: number | Date;
}

/** Normalizes a File, `{ name, data }` or a folder's `{ name }` for the writer. */
export async function openEntry(value: unknown): Promise<OpenEntry> {
  const entry: Partial<ZipEntry> = isBlob(value)
    ? { name: pathOf(value), data: value }
    : Object(value);
  const { name } = entry;
  if (!name || typeof name !== 'string') {
    const error = new TypeError('Cannot zip: an entry is neither a File nor { name, data }');
    cancelSource(entry.data, undefined, error);
    throw error;
  }
  const data = await snapshot(typeof entry.data === 'function' ? entry.data() : entry.data, name);
  const { read, cancel, size } = await readerOf(namesFolder(name) ? (data ?? '') : data, name);
  const modified = new Date(
    entry.lastModified ?? (data as File | undefined)?.lastModified ?? Date.now(),
  );
  return { name, modified, read, cancel, size };
}

/** Copies bytes or a canvas as soon as they are there. Other data cannot change, and stays as it is. */
export function snapshot(given: unknown, name: string): unknown {
  return andThen(given, (data): unknown => {
    if (isView(data) || isArrayBuffer(data)) return streamOf(new Uint8Array(bytesOf(data)));
    return isCanvas(data) ? canvasToBlob(data, typeFromName(name)) : data;
  });
}

/** A File has a path if it comes from `pickFiles`, `filesFromEvent` or a directory input. */
function pathOf(file: Partial<PickedFile>): string | undefined {
  return file.relativePath || file.webkitRelativePath || file.name;
}

async function readerOf(data: unknown, name: string): Promise<ByteReader> {
  if (isBlob(data)) return blobReader(data);
  if (typeof data === 'string') return stream.open(streamOf(data), {});
  if (stream.is(data)) return stream.open(data, {});
  if (!isResponse(data)) {
    throw new TypeError(`Cannot zip ${name}: ${brandOf(data)} is not text, bytes or a stream`);
  }
  const content = await response.open(data, {});
  return isBlob(content) ? blobReader(content) : content;
}

/** As a stream, long text is encoded in pieces, and no Blob has to be made and read back. */
function streamOf(chunk: string | Uint8Array): unknown {
  const left = [chunk];
  return asStream({
    read: async () => ({ done: left.length === 0, value: left.pop() }),
    cancel: ignore,
  });
}
