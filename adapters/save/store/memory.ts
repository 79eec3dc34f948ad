import { createBlob } from '../../convert/create-blob.ts';
import { cannotSave, ignore } from '../common/errors.ts';
import type { Order, Store } from './store.ts';

const DEFAULT_LIMIT = 512 * 2 ** 20;

/** Gathers the file in memory, up to a limit. A size that is known to pass it is refused at once. */
export function memory({ name, type, size = 0, bufferLimit = DEFAULT_LIMIT }: Order): Store {
  const parts: Blob[] = [];
  let written = 0;
  return {
    write(bytes) {
      written += bytes.length;
      if (Math.max(written, size) > bufferLimit) {
        throw cannotSave(
          `the file would take more than ${bufferLimit} bytes of memory; use \`serviceWorker\` or raise \`bufferLimit\``,
          'QuotaExceededError',
        );
      }
      parts.push(createBlob([bytes]));
    },
    close: () => ({ name, content: createBlob(parts, { type }) }),
    abort: ignore,
  };
}
