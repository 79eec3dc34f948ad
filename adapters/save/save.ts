import { andThen, type Eventually } from './common/eventually.ts';
import type { SaveData, SaveOptions, SaveResult, Source } from './common/types.ts';
import { browser } from './host/browser.ts';
import { chooseHost } from './host/index.ts';
import { deliver, requireRoute } from './route/index.ts';
import { ALL_KINDS, cancelSource, openSource } from './source/index.ts';
import { abortDestination } from './store/destination.ts';
import { store } from './store/index.ts';
import { storeAny } from './store/stream.ts';

/**
 * Saves data as a file, within the user's gesture. The browser drops none of a burst. Streams of any
 * size are saved in bounded memory. Once the promise has resolved, the page may navigate or close.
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
    const host = chooseHost(browser());
    source = openSource(data, name, options, ALL_KINDS);
    if (!options.to) requireRoute(options, host);
    const stored = store(source, name, options, host, storeAny);
    return await andThen(stored, (file) => deliver(file, options, host));
  } catch (error) {
    cancelSource(data, source, error);
    abortDestination(options, error);
    throw error;
  }
}
