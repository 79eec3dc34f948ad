import type { SaveChunk, SaveOptions, SaveResult } from './common/types.ts';
import { browserWithoutStreams } from './host/browser.ts';
import { chooseHost } from './host/index.ts';
import { saveSource } from './save-source.ts';
import { BLOB_KINDS, openSource } from './source/index.ts';
import { storeWhole } from './store/index.ts';

/** The options of `saveBlob`: those of `save`, except the ones for code pages and streams. */
export type SaveBlobOptions = Omit<SaveOptions, 'bufferLimit' | 'encoding' | 'serviceWorker'>;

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
  const source = openSource(data, name, options, BLOB_KINDS);
  return saveSource(source, name, options, chooseHost(browserWithoutStreams), storeWhole);
}
