import { globalScope } from '../../platform/scope.ts';
import { ignore } from '../ignore.ts';
import type { Sink } from '../types.ts';

type PickedHandle = FileSystemFileHandle & { remove(): Promise<void> };
type PickerScope = {
  showSaveFilePicker(options: { suggestedName: string }): Promise<PickedHandle>;
};

export type PickerSink = Sink<Uint8Array<ArrayBuffer> | Blob>;

/**
 * Asks the user for a file to write. It rejects if they cancel, and resolves to nothing where there
 * is no picker or it refuses to open, as it does without a gesture or in another origin's frame.
 */
export async function pickerSink(suggestedName: string): Promise<PickerSink | undefined> {
  let handle: PickedHandle;
  try {
    handle = await (globalScope as unknown as PickerScope).showSaveFilePicker({ suggestedName });
  } catch (error) {
    if ((error as Error).name === 'AbortError') throw error;
    return undefined;
  }
  const file = await handle.createWritable();
  return {
    write: (chunk) => file.write(chunk),
    close: () => file.close().then(() => ({ name: handle.name, status: 'saved', via: 'picker' })),
    // The picker itself made an empty file, which would pass for the result.
    abort: () =>
      file
        .abort()
        .then(() => handle.getFile())
        .then(({ size }): unknown => size || handle.remove())
        .catch(ignore),
  };
}
