import { globalScope, type Scope } from '../../platform/scope.ts';
import { abortable, throwIfAborted } from '../../platform/task.ts';
import { parseAccept, type Accept } from '../type/parse-accept.ts';
import { pickFiles, type PickOptions } from './pick-files.ts';
import { withPath, type PickedFile } from './picked-file.ts';

/** What `openFile` resolves to. */
export interface OpenedFile {
  file: PickedFile;
  /** Pass it to `save` to overwrite the file. Missing where the browser has no file handles. */
  handle?: FileSystemFileHandle;
}

interface PickerType {
  accept: Record<string, string[]>;
}

/** https://wicg.github.io/file-system-access/, which only Chromium has. */
type PickerScope = Scope & {
  showOpenFilePicker?(options: {
    multiple?: boolean;
    types: PickerType[];
  }): Promise<FileSystemFileHandle[]>;
  showDirectoryPicker?(): Promise<FileSystemDirectoryHandle>;
};

/**
 * Like `pickFiles`, but also gives a handle with which `save` can write the file back. With `multiple`
 * or `directory`, it resolves to an array.
 *
 * @example
 * const { file, handle } = await openFile({ accept: '.md' });
 * await save(edit(await readText(file)), file.name, { handle });
 */
export function openFile(
  options?: PickOptions & { multiple?: false; directory?: false },
): Promise<OpenedFile>;
export function openFile(
  options: PickOptions & ({ multiple: true } | { directory: true }),
): Promise<OpenedFile[]>;
export function openFile(options?: PickOptions): Promise<OpenedFile | OpenedFile[]>;
export async function openFile(options: PickOptions = {}): Promise<OpenedFile | OpenedFile[]> {
  const { signal } = options;
  throwIfAborted(signal);
  // Without a picker there must be no `await` before the input is clicked, or the gesture may be lost.
  const dialog = showPicker(options)?.catch(unlessCancelled);
  const handles = dialog && (await abortable(dialog, signal));
  const opened = handles
    ? await openAll(handles, '', signal)
    : (await pickFiles(options)).map((file) => ({ file }));
  return options.multiple || options.directory ? opened : opened[0]!;
}

function showPicker(options: PickOptions): Promise<FileSystemHandle[]> | undefined {
  const scope: PickerScope = globalScope;
  const types = pickerTypes(options.accept);
  return options.directory
    ? scope.showDirectoryPicker?.().then((folder) => [folder])
    : scope.showOpenFilePicker?.({ multiple: options.multiple, types });
}

/** The picker refuses cross-origin frames and some extensions. A file input still works for those. */
function unlessCancelled(error: Error): undefined {
  if (error.name === 'AbortError') throw error;
  return undefined;
}

function pickerTypes(accept: Accept | undefined): PickerType[] {
  const tokens = parseAccept(accept);
  if (!tokens.length || tokens.indexOf('*/*') >= 0) return [];
  const filter: PickerType['accept'] = {};
  for (const token of tokens) {
    // Extensions must be listed under a type. This wildcard adds no extensions of its own.
    if (token[0] === '.') (filter['*/*'] ||= []).push(token);
    else filter[token] = [];
  }
  return [{ accept: filter }];
}

/** The files among the handles, and those in their folders at any depth. */
async function openAll(
  handles: FileSystemHandle[],
  folder: string,
  signal: AbortSignal | undefined,
): Promise<OpenedFile[]> {
  async function open(entry: FileSystemHandle): Promise<OpenedFile[]> {
    const path = folder + entry.name;
    if (entry.kind === 'directory') {
      return openAll(await childrenOf(entry as FileSystemDirectoryHandle), path + '/', signal);
    }
    const handle = entry as FileSystemFileHandle;
    return [{ file: withPath(await handle.getFile(), path), handle }];
  }
  const lists = await Promise.all(handles.map(open));
  throwIfAborted(signal);
  return lists.flat();
}

async function childrenOf(folder: FileSystemDirectoryHandle): Promise<FileSystemHandle[]> {
  const iterator = folder.values();
  const children: FileSystemHandle[] = [];
  for (let step; !(step = await iterator.next()).done;) children.push(step.value);
  return children;
}
