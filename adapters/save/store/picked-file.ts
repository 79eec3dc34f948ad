import { isCapturing } from '../../platform/download-means.ts';
import { globalScope, type Scope } from '../../platform/scope.ts';
import { withoutViews } from '../../platform/values.ts';
import type { SaveOptions } from '../common/types.ts';
import { ignore } from '../common/errors.ts';
import type { Store } from './store.ts';

type Handle = FileSystemFileHandle & { remove(): Promise<void> };
type PickerScope = Scope & {
  showSaveFilePicker?(options: { suggestedName: string }): Promise<Handle>;
};

export type PickedFile = Store<Uint8Array<ArrayBuffer> | Blob>;

async function storeIn(handle: Handle): Promise<PickedFile> {
  const file = await handle.createWritable();
  async function discard(): Promise<void> {
    await file.abort();
    // The picker itself made an empty file, which would pass for the result.
    if ((await handle.getFile()).size === 0) await handle.remove();
  }
  return {
    // WebKit writes the whole buffer of a view.
    write: (chunk) => file.write(withoutViews([chunk])[0]!),
    close: () => file.close().then(() => ({ name: handle.name, status: 'saved', via: 'picker' })),
    abort: () => discard().catch(ignore),
  };
}

/**
 * Asks the user for a file to write, if the save wants that. It rejects if they cancel. It gives
 * nothing where the picker is missing or refuses to open, as it does without a gesture.
 */
export function pickFile(
  suggestedName: string,
  { picker }: SaveOptions,
): Promise<PickedFile | undefined> | undefined {
  const scope: PickerScope = globalScope;
  if (!picker || !scope.showSaveFilePicker || isCapturing()) return undefined;
  const choice = new Promise<Handle>((resolve) =>
    resolve(scope.showSaveFilePicker!({ suggestedName })),
  );
  return choice.then(storeIn, (error: Error) => {
    if (error.name === 'AbortError') throw error;
    return undefined;
  });
}
