import { ignore } from '../save/common/errors.ts';
import { save } from '../save/save.ts';
import { pickFile } from '../save/store/picked-file.ts';
import { dialogOf, firstOf, supported, type Groups } from './dialog.ts';
import type { FirstFileSaveOptions } from './types.ts';

type Data = Blob | Promise<Blob> | Response;
type Options = Groups<FirstFileSaveOptions>;
type Saved = FileSystemFileHandle | null;

const nameOf = (options: Options): string => firstOf(options).fileName || 'Untitled';

/**
 * Saves to `existingHandle`, or else to a file that the user picks, and resolves to the handle. Where
 * the browser has no handles, it downloads the file and resolves to null.
 *
 * @example
 * handle = await fileSave(blob, { fileName: 'notes.md', extensions: ['.md'] }, handle);
 */
export function fileSave(...args: Parameters<typeof fileSaveModern>): Promise<Saved> {
  return supported ? fileSaveModern(...args) : fileSaveLegacy(args[0], args[1]);
}

/**
 * `fileSave` by the picker.
 *
 * @example
 * const handle = await fileSaveModern(blob, { fileName: 'notes.md' });
 */
export async function fileSaveModern(
  data: Data,
  options: Options = {},
  existingHandle?: Saved,
  throwIfExistingHandleNotGood?: boolean,
  filePickerShown?: (handle: Saved) => unknown,
): Promise<Saved> {
  let handle = existingHandle || undefined;
  try {
    if (handle) await handle.getFile();
  } catch (error) {
    if (throwIfExistingHandleNotGood) throw error;
    handle = undefined;
  }
  if (!handle) {
    const { type, headers } = data as Partial<Blob & Response>;
    const dataType = headers ? headers.get('content-type') : type;
    handle = await pickFile(nameOf(options), dialogOf(options, dataType || undefined));
    if (!handle) return fileSaveLegacy(data, options);
    filePickerShown?.(handle);
  }
  await save(data, undefined, { handle });
  return handle;
}

/**
 * `fileSave` by a download.
 *
 * @example
 * await fileSaveLegacy(blob, { fileName: 'notes.md' });
 */
export async function fileSaveLegacy(data: Data, options: Options = {}): Promise<null> {
  const anchor = Object.assign(document.createElement('a'), { download: nameOf(options) });
  const cleanUp = firstOf(options).legacySetup?.(ignore, ignore, anchor);
  try {
    await save(data, anchor.download);
    return null;
  } finally {
    cleanUp?.();
  }
}
