import type { SaveData, SaveOptions, SaveResult } from '../save/common/types.ts';
import { save } from '../save/save.ts';
import { asStream } from '../save/source/stream.ts';
import { entriesOf } from './entry-list.ts';
import type { ZipEntry } from './open-entry.ts';
import { archiveReader } from './writer/archive.ts';

/** A folder needs an entry only if it is to be there with no file in it. */
interface Folder extends Pick<ZipEntry, 'lastModified'> {
  name: `${string}/`;
}

type Entry = File | ZipEntry | Folder;

/**
 * Saves many files as one zip archive of any size, streamed, so that none has to fit in memory. Names
 * may hold folders and any script; a name that comes twice is numbered.
 *
 * @example
 * await saveZip([photo, { name: 'notes/é.txt', data: 'Hello' }], 'trip.zip');
 */
export async function saveZip(
  entries: ArrayLike<Entry> | Iterable<Entry> | AsyncIterable<Entry>,
  name = 'download.zip',
  options: Omit<SaveOptions, 'bom' | 'encoding' | 'type'> = {},
): Promise<SaveResult> {
  // As a promise, so that `save` also aborts `to` if the entries are refused.
  const archive = new Promise<SaveData>((resolve) =>
    resolve(asStream(archiveReader(entriesOf(entries)))),
  );
  return save(archive, name, {
    ...options,
    type: 'application/zip',
    bom: false,
    encoding: undefined,
  });
}
