import { andThen, type Eventually } from './common/eventually.ts';
import type { SaveOptions, SaveResult, Source } from './common/types.ts';
import type { SaveHost } from './host/host.ts';
import { deliver, requireRoute } from './route/index.ts';
import { store, type StoreSource } from './store/index.ts';

/** Takes a source through the other two stages. It may throw as well as reject. */
export function saveSource(
  source: Eventually<Source>,
  name: string | undefined,
  options: SaveOptions,
  host: SaveHost,
  storeSource: StoreSource,
): Eventually<SaveResult> {
  requireRoute(options, host);
  const stored = store(source, name, options, host, storeSource);
  return andThen(stored, (file) => deliver(file, options, host));
}
