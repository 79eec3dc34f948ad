import { platformError } from '../../platform/errors.ts';
import { throwIfAborted } from '../../platform/task.ts';
import { entryOf } from '../../platform/vendor.ts';
import { pickedFiles, withPath, type PickedFile } from './picked-file.ts';

export interface FilesFromEventOptions {
  /** Hears of each file or folder that cannot be read and is left out. The default is a warning. */
  onError?: (error: Error, relativePath: string) => void;
  signal?: AbortSignal;
}

/** What is used of an event, which those of React and other libraries have too. */
interface EventWithFiles {
  dataTransfer?: DataTransfer | null;
  clipboardData?: DataTransfer | null;
  target: unknown;
}

/**
 * The files of a `drop`, `paste` or `change` event, with those in dropped folders. Call it before
 * the listener returns or awaits: engines then empty the event.
 *
 * @example
 * zone.addEventListener('drop', async (event) => {
 *   event.preventDefault();
 *   for (const file of await filesFromEvent(event)) console.log(file.relativePath);
 * });
 */
export async function filesFromEvent(
  event: EventWithFiles,
  options: FilesFromEventOptions = {},
): Promise<PickedFile[]> {
  throwIfAborted(options.signal);
  const transfer = event?.dataTransfer || event?.clipboardData;
  const list = (transfer || (event?.target as HTMLInputElement | undefined))?.files;
  if (!transfer && !list) {
    throw new TypeError(
      'Cannot get files: give a drop or paste event, or the change of a file input',
    );
  }
  if (!transfer?.items) return pickedFiles(list);

  const items: DataTransferItem[] = [].slice.call(transfer.items);
  const found = items
    .filter((item) => item.kind === 'file')
    .map((item) => {
      const entry = entryOf(item);
      // A pasted image has no entry, or one that cannot be opened.
      const file = !entry?.isDirectory && item.getAsFile();
      if (file) return [withPath(file, file.name)];
      return entry ? filesIn(entry, entry.name, options) : report('an item', null, options);
    });
  return flatten(found);
}

async function filesIn(
  entry: FileSystemEntry,
  path: string,
  options: FilesFromEventOptions,
): Promise<PickedFile[]> {
  /** What a method of an entry answers; nothing, after a report, if it fails. */
  const ask = <Answer>(
    call: (resolve: (answer: Answer[]) => void, reject: ErrorCallback) => void,
  ): Promise<Answer[]> =>
    new Promise<Answer[]>(call).catch((cause) => report(path, cause, options));

  throwIfAborted(options.signal);
  if (!entry.isDirectory) {
    return ask<PickedFile>((resolve, reject) => {
      (entry as FileSystemFileEntry).file((file) => resolve([withPath(file, path)]), reject);
    });
  }
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const files: PickedFile[] = [];
  // Chromium answers with a hundred entries at a time.
  for (;;) {
    const batch = await ask<FileSystemEntry>((resolve, reject) =>
      reader.readEntries(resolve, reject),
    );
    if (!batch.length) return files;
    await flatten(
      batch.map((child) => filesIn(child, `${path}/${child.name}`, options)),
      files,
    );
  }
}

function flatten(
  lists: (PickedFile[] | Promise<PickedFile[]>)[],
  files: PickedFile[] = [],
): Promise<PickedFile[]> {
  return Promise.all(lists).then((found) => {
    found.forEach((list) => list.forEach((file) => files.push(file)));
    return files;
  });
}

function report(path: string, cause: Error | null, { onError }: FilesFromEventOptions): never[] {
  const why = cause?.name || 'the event no longer gives access to it';
  const error = platformError('NotReadableError', `Cannot read ${JSON.stringify(path)}: ${why}`);
  if (onError) onError(error, path);
  else console.warn(error.message);
  return [];
}
