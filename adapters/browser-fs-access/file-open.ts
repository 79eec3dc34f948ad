import { acceptOf, openFile, type OpenedFile } from '../read/pick/open-file.ts';
import { pickFiles } from '../read/pick/pick-files.ts';
import { dialogOf, firstOf, supported, type Groups } from './dialog.ts';
import type { FileWithHandle, FirstFileOpenOptions } from './types.ts';

type Options<M extends boolean | undefined = boolean> = Groups<FirstFileOpenOptions<M>>;
type Opened = FileWithHandle | FileWithHandle[];

/**
 * Opens a file, or several with `multiple`. Each has its `handle`, where the browser has them.
 *
 * @example
 * const file = await fileOpen({ mimeTypes: ['image/*'] });
 */
export function fileOpen<M extends boolean | undefined = false>(
  options?: Options<M>,
): M extends false | undefined ? Promise<FileWithHandle> : Promise<FileWithHandle[]>;
export function fileOpen(options?: Options): Promise<Opened> {
  return (supported ? fileOpenModern : fileOpenLegacy)(options);
}

/**
 * `fileOpen` by the picker.
 *
 * @example
 * const file = await fileOpenModern({ extensions: ['.md'] });
 */
export async function fileOpenModern(options: Options = {}): Promise<Opened> {
  const { multiple } = firstOf(options);
  const withHandle = ({ file, handle }: OpenedFile): FileWithHandle =>
    Object.assign(file, { handle });
  const opened = await openFile({ ...dialogOf(options), multiple });
  return Array.isArray(opened) ? opened.map(withHandle) : withHandle(opened);
}

/**
 * `fileOpen` by a file input.
 *
 * @example
 * const file = await fileOpenLegacy({ extensions: ['.md'] });
 */
export async function fileOpenLegacy(options: Options = {}): Promise<Opened> {
  const { multiple } = firstOf(options);
  const files = await pickFiles({ accept: acceptOf(dialogOf(options).types), multiple });
  return multiple ? files : files[0]!;
}
