// The second stage of a save: where the bytes wait until the file is whole.
import { abortable } from '../../platform/task.ts';
import type { DialogOptions } from '../../read/pick/dialog-options.ts';
import { isThenable, type Eventually } from '../common/eventually.ts';
import type { SaveOptions, Source, Stored, WholeFile } from '../common/types.ts';
import { openPickedFile, withPermission, type PickedFile } from './picked-file.ts';
import type { StoreHost } from './store.ts';
import { inTurn } from './write-order.ts';

/** Stores a source's content, in the picked file if there is one. */
export type StoreSource = (
  source: Source,
  options: SaveOptions,
  host: StoreHost,
  picked?: PickedFile,
) => Eventually<Stored>;

/** For a source that is not a stream. It needs no store, unless a file was picked. */
export const storeWhole: StoreSource = (source, { onProgress, signal }, _, picked) => {
  const blob = source.content as Blob;
  const { size } = blob;
  // IE 9's string has no size.
  const report = (): unknown => size >= 0 && onProgress?.({ loaded: size, total: size });
  if (picked) return abortable(picked.write(blob), signal).then(report).then(picked.close);
  report();
  return source as WholeFile;
};

/**
 * Waits for the data and for the save dialog or permission prompt, if any, and then stores the data.
 * If the caller gave a `name`, the dialog opens at once, within the gesture, even if the data is late.
 */
export function store(
  opening: Eventually<Source>,
  name: string | undefined,
  options: SaveOptions,
  host: StoreHost,
  storeSource: StoreSource,
): Eventually<Stored> {
  const { handle, picker, signal, to } = options;
  if (!isThenable(opening) && !handle && !picker) return storeSource(opening, options, host);

  let end: () => void;
  const ended = new Promise<undefined>((resolve) => (end = resolve as () => void));
  function choose(suggested?: string): Promise<FileSystemFileHandle | undefined> | undefined {
    if (to) return undefined;
    const file = handle
      ? withPermission(handle)
      : picker && suggested && host.pickFile?.(suggested, picker as DialogOptions);
    return file ? inTurn({ name: handle?.name, file, ended }) : undefined;
  }

  async function storeWhenChosen(): Promise<Stored> {
    const choosing = choose(name);
    let picked: PickedFile | undefined;
    try {
      const [source] = await abortable(Promise.all([opening, choosing]), signal);
      const chosen = await abortable(choosing || choose(source.wanted), signal);
      picked = chosen && (await openPickedFile(chosen, options));
      return await storeSource(source, options, host, picked);
    } catch (error) {
      await picked?.abort();
      throw error;
    } finally {
      end();
    }
  }
  return storeWhenChosen();
}
