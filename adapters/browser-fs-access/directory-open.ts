import { openFile, type OpenOptions } from '../read/pick/open-file.ts';
import { pickFiles, type Subfolder } from '../read/pick/pick-files.ts';
import { supported } from './dialog.ts';
import type { FileWithDirectoryAndFileHandle, FileWithHandle } from './types.ts';

interface Options extends Pick<OpenOptions, 'id' | 'startIn' | 'mode'> {
  recursive?: boolean;
  /** Return true to leave out a subfolder. Without handles, the entry has only `name` and `kind`. */
  skipDirectory?: (entry: FileSystemDirectoryEntry | FileSystemDirectoryHandle) => boolean;
}

type Opened = FileWithDirectoryAndFileHandle[] | FileWithHandle[];

function optionsOf({
  id,
  startIn,
  mode,
  recursive,
  skipDirectory,
}: Options): OpenOptions & { directory: true } {
  const skip = ({ name, handle }: Subfolder): boolean =>
    !recursive ||
    !!skipDirectory?.(handle || ({ name, kind: 'directory' } as FileSystemDirectoryHandle));
  return { id, startIn, mode, directory: true, skipDirectory: skip };
}

/**
 * Opens the files in a folder, and with `recursive` those below it.
 *
 * @example
 * const files = await directoryOpen({ recursive: true, skipDirectory: ({ name }) => name === '.git' });
 */
export function directoryOpen(options?: Options): Promise<Opened> {
  return (supported ? directoryOpenModern : directoryOpenLegacy)(options);
}

/**
 * `directoryOpen` by the picker.
 *
 * @example
 * const files = await directoryOpenModern({ mode: 'readwrite' });
 */
export async function directoryOpenModern(options: Options = {}): Promise<Opened> {
  const opened = await openFile(optionsOf(options));
  // Against its own types, the library gives an empty folder's handle in place of the files.
  const folder = opened.handle;
  if (folder && (await folder.values().next()).done) return [folder] as unknown as Opened;
  return opened.map(({ file, handle, directoryHandle }) => {
    const path = { value: file.relativePath, configurable: true, enumerable: true };
    Object.defineProperty(file, 'webkitRelativePath', path);
    return Object.assign(file, { handle, directoryHandle });
  });
}

/**
 * `directoryOpen` by a file input.
 *
 * @example
 * const files = await directoryOpenLegacy({ recursive: true });
 */
export function directoryOpenLegacy(options: Options = {}): Promise<Opened> {
  return pickFiles(optionsOf(options));
}
