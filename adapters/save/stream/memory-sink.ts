import { createBlob } from '../../convert/create-blob.ts';
import { cannotSave } from '../cannot-save.ts';
import { deliver } from '../deliver.ts';
import { ignore } from '../ignore.ts';
import type { SaveOptions, Sink } from '../types.ts';

const DEFAULT_LIMIT = 512 * 1024 * 1024;

/** Gathers the file in memory, up to a limit. A known `total` above it is refused at the first write. */
export function memorySink(name: string, options: SaveOptions, total = 0): Sink {
  const { bufferLimit = DEFAULT_LIMIT } = options;
  const parts: Blob[] = [];
  let size = 0;
  return {
    write(bytes) {
      size += bytes.length;
      if (Math.max(size, total) > bufferLimit) {
        throw cannotSave(
          `more than ${bufferLimit} bytes; use \`serviceWorker\` or raise \`bufferLimit\``,
          'QuotaExceededError',
        );
      }
      parts.push(createBlob([bytes]));
      // A read takes a task, so that a source that is always ready cannot freeze the page.
      return Promise.resolve(createBlob([]).arrayBuffer?.());
    },
    close: () => deliver(createBlob(parts), name, options),
    abort: ignore,
  };
}
