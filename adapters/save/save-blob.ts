import { andThen } from './common/eventually.ts';
import type { SaveChunk, SaveOptions, SaveResult } from './common/types.ts';
import { browserWithoutStreams } from './host/browser.ts';
import { chooseHost } from './host/index.ts';
import { deliver } from './route/index.ts';
import { BLOB_KINDS, openSource } from './source/index.ts';
import { store, storeWhole } from './store/index.ts';

/** The options of `saveBlob`: those of `save`, except the ones for code pages and streams. */
export type SaveBlobOptions = Omit<
  SaveOptions,
  'bufferLimit' | 'encoding' | 'live' | 'serviceWorker' | 'to'
>;

/**
 * `save` for text, bytes and Blobs, at about half the bundle size. Text is written as UTF-8.
 *
 * @example
 * await saveBlob(JSON.stringify(settings), 'settings.json');
 */
export async function saveBlob(
  data: SaveChunk | PromiseLike<SaveChunk>,
  name?: string,
  options: SaveBlobOptions = {},
): Promise<SaveResult> {
  const host = chooseHost(browserWithoutStreams);
  const source = openSource(data, name, options, BLOB_KINDS);
  const stored = store(source, name, options, host, storeWhole);
  return andThen(stored, (file) => deliver(file, options, host));
}
