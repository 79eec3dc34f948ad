import { globalScope, type Scope } from '../../platform/scope.ts';
import { abortable, throwIfAborted } from '../../platform/task.ts';
import { parseAccept } from '../type/parse-accept.ts';
import type { DialogOptions, FileTypeGroup } from './dialog-options.ts';
import { pickFiles, type PickOptions } from './pick-files.ts';
import { withPath, type PickedFile } from './picked-file.ts';

/** The options of `openFile`. A file input heeds only the types among the `DialogOptions`. */
export interface OpenOptions extends PickOptions, DialogOptions {
  /** With `directory`, `readwrite` asks at once for permission to save into the folder. */
  mode?: 'read' | 'readwrite';
}

/** What `openFile` resolves to. The handles are missing where the browser has none. */
export interface OpenedFile {
  file: PickedFile;
  /** Pass it to `save` to overwrite the file. */
  handle?: FileSystemFileHandle;
  /** With `directory`, the folder that the file is in. */
  directoryHandle?: FileSystemDirectoryHandle;
}

/** The files below a folder, with that folder's handle, which an empty folder has too. */
export type OpenedFolder = OpenedFile[] & { readonly handle?: FileSystemDirectoryHandle };

/** https://wicg.github.io/file-system-access/, which only Chromium has. */
type PickerScope = Scope & {
  showOpenFilePicker?(options: OpenOptions): Promise<FileSystemFileHandle[]>;
  showDirectoryPicker?(options: OpenOptions): Promise<FileSystemDirectoryHandle>;
};

/** Chromium's errors for a second dialog and for a bad option. An input would only hide them. */
const MISUSE = /already active|\bID\b|'(startIn|mode)'/;

/**
 * Like `pickFiles`, but also gives a handle with which `save` can write the file back. With `multiple`
 * or `directory`, it resolves to an array.
 *
 * @example
 * const { file, handle } = await openFile({ accept: '.md' });
 * await save(edit(await readText(file)), file.name, { handle });
 */
export function openFile(
  options?: OpenOptions & { multiple?: false; directory?: false },
): Promise<OpenedFile>;
export function openFile(options: OpenOptions & { directory: true }): Promise<OpenedFolder>;
export function openFile(
  options: OpenOptions & ({ multiple: true } | { directory: true }),
): Promise<OpenedFile[]>;
export function openFile(options?: OpenOptions): Promise<OpenedFile | OpenedFile[]>;
export async function openFile(options: OpenOptions = {}): Promise<OpenedFile | OpenedFile[]> {
  const { signal, directory, multiple } = options;
  throwIfAborted(signal);
  const types = typesOf(options);
  // Without a picker there must be no `await` before the input is clicked, or the gesture may be lost.
  const dialog = showPicker(options, types)?.catch(unlessRefused);
  const handles = dialog && (await abortable(dialog, signal));
  const opened = handles
    ? await openAll(handles, '', options)
    : (await pickFiles({ ...options, accept: acceptOf(types) })).map((file) => ({ file }));
  if (directory) return Object.defineProperty(opened, 'handle', { value: handles?.[0] });
  return multiple ? opened : opened[0]!;
}

function showPicker(
  { directory, id, startIn, mode, multiple, excludeAcceptAllOption }: OpenOptions,
  types: FileTypeGroup[],
): Promise<FileSystemHandle[]> | undefined {
  const scope: PickerScope = globalScope;
  return directory
    ? scope.showDirectoryPicker?.({ id, startIn, mode }).then((folder) => [folder])
    : scope.showOpenFilePicker?.({ id, startIn, multiple, types, excludeAcceptAllOption });
}

/** The picker refuses cross-origin frames and some extensions. A file input still works for those. */
function unlessRefused(error: Error): undefined {
  if (error.name === 'AbortError' || MISUSE.test(error.message)) throw error;
  return undefined;
}

/** `accept` as the first group, and then `types`. */
function typesOf({ accept, description, types = [] }: OpenOptions): FileTypeGroup[] {
  const tokens = parseAccept(accept);
  if (!tokens.length || tokens.indexOf('*/*') >= 0) return types.slice();
  const filter: Record<string, string[]> = {};
  for (const token of tokens) {
    // Extensions must be listed under a type. This wildcard adds no extensions of its own.
    if (token[0] === '.') (filter['*/*'] ||= []).push(token);
    else filter[token] = [];
  }
  return [{ description, accept: filter }, ...types];
}

/** An input has one filter, so it gets the types and extensions of all the groups. */
export function acceptOf(types: FileTypeGroup[]): string[] {
  const tokens: string[] = [];
  for (const { accept } of types) {
    for (const type of Object.keys(accept)) {
      const extensions = parseAccept(accept[type]);
      if (type !== '*/*') tokens.push(type);
      else if (!extensions.length) return [];
      tokens.push(...extensions);
    }
  }
  return tokens;
}

/** The files among the handles, and those in their folders at any depth. */
async function openAll(
  handles: FileSystemHandle[],
  prefix: string,
  options: OpenOptions,
  directoryHandle?: FileSystemDirectoryHandle,
): Promise<OpenedFile[]> {
  async function open(entry: FileSystemHandle): Promise<OpenedFile[]> {
    const { name } = entry;
    const relativePath = prefix + name;
    if (entry.kind === 'directory') {
      const handle = entry as FileSystemDirectoryHandle;
      if (prefix && options.skipDirectory?.({ name, relativePath, handle })) return [];
      return openAll(await childrenOf(handle), relativePath + '/', options, handle);
    }
    const handle = entry as FileSystemFileHandle;
    const file = withPath(await handle.getFile(), relativePath);
    return [directoryHandle ? { file, handle, directoryHandle } : { file, handle }];
  }
  throwIfAborted(options.signal);
  const lists = await Promise.all(handles.map(open));
  throwIfAborted(options.signal);
  return lists.flat();
}

async function childrenOf(folder: FileSystemDirectoryHandle): Promise<FileSystemHandle[]> {
  const iterator = folder.values();
  const children: FileSystemHandle[] = [];
  for (let step; !(step = await iterator.next()).done;) children.push(step.value);
  return children;
}
