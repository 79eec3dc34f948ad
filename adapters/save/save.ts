import { throwIfAborted } from '../platform/task.ts';
import type { SaveData, SaveOptions, SaveResult, Source } from './common/types.ts';
import { andThen, type Eventually } from './common/eventually.ts';
import { deliver, requireRoute } from './route/index.ts';
import { cancelSource, openSource } from './source/index.ts';
import { store } from './store/index.ts';

/**
 * Saves data as a file. A lone save starts within the user's gesture; further ones wait their turn,
 * so that none is dropped. Streams of any size are saved in bounded memory. Once the promise has
 * resolved, the page may navigate or close.
 *
 * @example
 * const { status } = await save('id,name\n1,Zoë\n', 'people.csv', { bom: true });
 */
export async function save(
  data: SaveData | PromiseLike<SaveData>,
  name?: string,
  options: SaveOptions = {},
): Promise<SaveResult> {
  let source: Eventually<Source> | undefined;
  try {
    throwIfAborted(options.signal);
    source = openSource(data, name, options);
    requireRoute(options);
    const stored = store(source, name, options);
    return await andThen(stored, (file) => deliver(file, options));
  } catch (error) {
    cancelSource(data, source, error);
    throw error;
  }
}
