import { platformError } from '../../platform/errors.ts';
import { globalScope } from '../../platform/scope.ts';
import { throwIfAborted } from '../../platform/task.ts';
import { entryOf } from '../../platform/vendor.ts';
import { pickedFiles, withPath, type PickedFile } from './picked-file.ts';

/** The options of `filesFromEvent`. */
export interface FilesFromEventOptions {
  /** Give each dropped file a `handle` for `save`, where the browser has them. */
  handles?: boolean;
  /** Called for each file or folder that cannot be read, which is then left out. Without it, that rejects. */
  onError?: (error: Error, relativePath: string) => void;
  signal?: AbortSignal;
}

/** The part of an event that we use. The synthetic events of React and others have it too. */
interface EventWithFiles {
  dataTransfer?: DataTransfer | null;
  clipboardData?: DataTransfer | null;
  target: unknown;
  eventPhase?: number;
  nativeEvent?: { eventPhase: number };
}

type Item = DataTransferItem & { getAsFileSystemHandle?(): Promise<FileSystemHandle | null> };

/**
 * The files of a `drop`, `paste` or `change` event, including those in dropped folders. Call it before
 * the listener returns or awaits, since the browser then empties the event.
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
  const isOver = event.target && (event.nativeEvent || event).eventPhase === 0;
  if (isOver && transfer && !list?.length && !transfer.types?.length) {
    const why = 'the event is over; call filesFromEvent before the listener awaits';
    throw platformError('InvalidStateError', `Cannot get files: ${why}`);
  }
  const items: Item[] = [];
  [].forEach.call(transfer?.items || [], (item: Item) => item.kind === 'file' && items.push(item));
  // Testing Library's `fireEvent.drop` in happy-dom sets `files` and leaves `items` empty.
  if (!items.length) return pickedFiles(list);
  return flatten(items.map((item) => filesOfItem(item, options)));
}

/** It takes all it needs from the item before its first `await`. */
async function filesOfItem(item: Item, options: FilesFromEventOptions): Promise<PickedFile[]> {
  // Handles need a secure context. Outside one, some versions of Chromium crash the tab on this call.
  const wantsHandle = options.handles && globalScope.isSecureContext !== false;
  const asking = wantsHandle ? item.getAsFileSystemHandle?.().catch(() => null) : undefined;
  const entry = entryOf(item);
  // A pasted image has no entry, or one that cannot be opened.
  const file = !entry?.isDirectory && item.getAsFile();
  if (!file && !entry) return report('an item', null, options);

  const files = file ? [withPath(file, file.name)] : await filesIn(entry!, entry!.name, options);
  const root = await asking;
  // A file that has been moved since the drop just gets no handle.
  if (root) await Promise.all(files.map((each) => addHandle(each, root).catch(() => {})));
  return files;
}

/** `root` is the handle of the dropped item: the file itself, or a folder above it. */
async function addHandle(file: PickedFile, root: FileSystemHandle): Promise<void> {
  const names = file.relativePath.split('/').slice(1);
  let handle = root;
  for (let name; (name = names.shift());) {
    const folder = handle as FileSystemDirectoryHandle;
    handle = await (names.length ? folder.getDirectoryHandle(name) : folder.getFileHandle(name));
  }
  Object.defineProperty(file, 'handle', { value: handle, configurable: true });
}

async function filesIn(
  entry: FileSystemEntry,
  path: string,
  options: FilesFromEventOptions,
): Promise<PickedFile[]> {
  /** Calls an entry's callback API. A failure is reported, and gives an empty list. */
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
  // Chromium returns at most 100 entries per call.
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
  if (!onError) throw error;
  onError(error, path);
  return [];
}
