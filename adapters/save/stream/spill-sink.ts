import { withoutViews } from '../../platform/buffers.ts';
import { cannotSave } from '../cannot-save.ts';
import { deliver } from '../deliver.ts';
import { ignore } from '../ignore.ts';
import { keepTime, SPILL_PREFIX } from './spill-folder.ts';
import type { SaveOptions, Sink } from '../types.ts';

/** Writes to a temporary file in `root`, and downloads that. It rejects where none can be written. */
export async function spillSink(
  root: FileSystemDirectoryHandle,
  name: string,
  options: SaveOptions,
): Promise<Sink> {
  const id = SPILL_PREFIX + crypto.randomUUID();
  const unlock = await new Promise<(value: unknown) => void>((granted, refused) =>
    navigator.locks.request(id, () => new Promise(granted)).catch(refused),
  );
  const remove = (): Promise<void> => root.removeEntry(id).then(unlock, unlock);
  try {
    const handle = await root.getFileHandle(id, { create: true });
    // Safari before 26 has the file system, but not this.
    const file = await handle.createWritable();
    return {
      // WebKit writes the whole buffer of a view.
      write: (bytes) =>
        file.write(withoutViews([bytes])[0]!).catch((error: Error) => {
          throw cannotSave('no room for a temporary file; use `picker`', error.name);
        }),
      async close() {
        await file.close();
        const content = await handle.getFile();
        const result = await deliver(content, name, options);
        setTimeout(remove, keepTime(content.size));
        return result;
      },
      abort: () => file.abort().catch(ignore).then(remove),
    };
  } catch (error) {
    await remove();
    throw error;
  }
}
