import { isFirefox, writesFilesInPlace } from '../../platform/firefox.ts';
import { globalScope } from '../../platform/scope.ts';
import { isView } from '../../platform/values.ts';
import type { DialogOptions } from '../../read/pick/dialog-options.ts';
import { cannotSave, ignore } from '../common/errors.ts';
import type { Change, SaveOptions } from '../common/types.ts';
import { typeFromName } from '../names/media-types.ts';
import { safeFileName } from '../names/safe-file-name.ts';
import type { Store } from './store.ts';

// TypeScript's DOM library lacks what only Chromium has.
type Handle = FileSystemFileHandle & {
  requestPermission?(descriptor: { mode: 'readwrite' }): Promise<PermissionState>;
};
type WithPicker = { showSaveFilePicker?(options: object): Promise<Handle> };

export type PickedFile = Store<Change | Blob>;

/** The dialog throws for other extensions. https://wicg.github.io/file-system-access/#validate-a-suffix */
const VALID_EXTENSION = /\.[a-z\d+]{1,15}$/i;

/** Shows the save dialog. Resolves to undefined if there is none, or it refuses to open. */
export async function pickFile(name: string, dialog: DialogOptions): Promise<Handle | undefined> {
  // Unlike a download, a dialog can save `.env`.
  const suggestedName = safeFileName(name).replace(/^_/, name[0] === '.' ? '.' : '_');
  // With `types`, the dialog keeps the extension when the user types another name.
  const extension = VALID_EXTENSION.exec(suggestedName)?.[0];
  const type = typeFromName(suggestedName) || 'application/octet-stream';
  try {
    return await (globalScope as unknown as WithPicker).showSaveFilePicker?.({
      ...dialog,
      suggestedName,
      types:
        dialog.types ||
        (extension && [{ description: dialog.description, accept: { [type]: [extension] } }]),
    });
  } catch (error) {
    // The user has cancelled, or may yet cancel the dialog of an earlier click; or an option is bad.
    if (/^(Abort|Type)Error|already active/.test(String(error))) throw error;
    return undefined;
  }
}

/** Resolves to the handle once we may write to it. The permission prompt needs a user gesture. */
export async function withPermission(handle: Handle): Promise<Handle> {
  if (!handle.createWritable) throw new TypeError('Cannot save: `handle` has no createWritable');
  const state = await handle.requestPermission?.({ mode: 'readwrite' });
  if (!state || state === 'granted') return handle;
  throw cannotSave('the user did not allow writing to `handle`', 'NotAllowedError');
}

async function openEmpty(handle: Handle): Promise<FileSystemWritableFileStream> {
  const file = await handle.createWritable();
  // Firefox 115 starts with the old content, whose end would outlast a shorter write.
  if (isFirefox()) await file.truncate(0);
  return file;
}

async function restore(handle: Handle, backup: ArrayBuffer): Promise<void> {
  const file = await openEmpty(handle);
  await file.write(backup);
  await file.close();
}

/**
 * The browser writes to a swap file, so the old content stays whole until `close` succeeds. Where
 * it has none, a failure puts the old content back.
 * https://fs.spec.whatwg.org/#api-filesystemfilehandle-createwritable
 */
export async function openPickedFile(handle: Handle, options: SaveOptions): Promise<PickedFile> {
  const backup = writesFilesInPlace() && (await (await handle.getFile()).arrayBuffer());
  const file = await openEmpty(handle);
  const via = options.handle ? 'handle' : 'picker';
  return {
    // A handle may be the app's own object, which may keep the bytes, so it gets a copy.
    write: (chunk) => file.write(isView(chunk) ? chunk.slice() : chunk),
    close: () => file.close().then(() => ({ name: handle.name, status: 'saved', via, handle })),
    async abort() {
      await file.abort().catch(ignore);
      if (backup) await restore(handle, backup).catch(ignore);
    },
  };
}
