import type { DirectoryEntry, FileEntry, FileError, FileWriter } from 'blobwright/retired';
import type { CaseContext, CaseOptions, Need } from '../kit/types.ts';

export const needing = (...needs: Need[]): CaseOptions => ({ retired: true, needs });

/** Turns a call with success and error callbacks into a promise. */
export function called<T>(
  start: (onSuccess: (value: T) => void, onError: (error: FileError) => void) => void,
): Promise<T> {
  return new Promise(start);
}

/** An empty directory of the temporary file system, removed when the case ends. */
export async function scratchDirectory(t: CaseContext): Promise<DirectoryEntry> {
  const { root } = await called<{ root: DirectoryEntry }>((ok, fail) =>
    requestFileSystem(TEMPORARY, 1024, ok, fail),
  );
  const directory = await called<DirectoryEntry>((ok, fail) =>
    root.getDirectory(String(Math.random()), { create: true, exclusive: true }, ok, fail),
  );
  t.cleanUp(() => directory.removeRecursively(() => {}));
  return directory;
}

export async function writeFile(
  directory: DirectoryEntry,
  path: string,
  content: Blob,
): Promise<FileEntry> {
  const entry = await called<FileEntry>((ok, fail) =>
    directory.getFile(path, { create: true }, ok, fail),
  );
  const writer = await called<FileWriter>((ok, fail) => entry.createWriter(ok, fail));
  await called((ok, fail) => {
    writer.onwrite = ok;
    writer.onerror = () => fail(writer.error!);
    writer.seek(writer.length);
    writer.write(content);
  });
  return entry;
}
