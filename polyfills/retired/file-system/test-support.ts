import type { DirectoryEntry, Entry, FileEntry, FileWriter } from '../types.ts';

/** Calls a method that ends in two callbacks, and gives a promise in their place. */
export function call<T>(owner: object, method: string, ...args: unknown[]): Promise<T> {
  const start: (...args: unknown[]) => void = Object(owner)[method];
  return new Promise((resolve, reject) => start.call(owner, ...args, resolve, reject));
}

/** All entries of a directory, by name. */
export async function list(directory: DirectoryEntry): Promise<Entry[]> {
  const reader = directory.createReader();
  const entries: Entry[] = [];
  let batch: Entry[];
  do {
    batch = await call(reader, 'readEntries');
    entries.push(...batch);
  } while (batch.length > 0);
  return entries.sort((a, b) => (a.name < b.name ? -1 : 1));
}

/** Settles when what `start` asks of the writer has ended. */
export function written(writer: FileWriter, start: () => void): Promise<void> {
  return new Promise((resolve, reject) => {
    writer.onwriteend = () => (writer.error ? reject(writer.error) : resolve());
    start();
  });
}

export async function writeFile(
  directory: DirectoryEntry,
  path: string,
  content: BlobPart,
): Promise<{ entry: FileEntry; writer: FileWriter }> {
  const entry = await call<FileEntry>(directory, 'getFile', path, { create: true });
  const writer = await call<FileWriter>(entry, 'createWriter');
  await written(writer, () => writer.write(new Blob([content])));
  return { entry, writer };
}

export async function textOf(entry: FileEntry): Promise<string> {
  return (await call<File>(entry, 'file')).text();
}
