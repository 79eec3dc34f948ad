import { constructBlob } from '../../convert/build-blob.ts';
import { cannotSave, ignore } from '../common/errors.ts';
import { blobOfBytes } from '../common/make-blob.ts';
import type { SaveOptions } from '../common/types.ts';
import type { Store, StoreOptions } from './store.ts';

export const DEFAULT_LIMIT = 536_870_912; // 512 MiB

export function checkBufferLimit(size: number, { bufferLimit = DEFAULT_LIMIT }: SaveOptions): void {
  if (!(size > bufferLimit)) return;
  throw cannotSave(
    `the file would take more than ${bufferLimit} bytes of memory; use \`serviceWorker\` or raise \`bufferLimit\``,
    'QuotaExceededError',
  );
}

/** Collects the file in memory, up to a limit. A size that is known to exceed it is refused at once. */
export function memory(options: StoreOptions): Store {
  const { name, type, size = 0 } = options;
  const parts: Blob[] = [];
  let written = 0;
  return {
    appendsOnly: true,
    write(bytes: Uint8Array<ArrayBuffer>) {
      written += bytes.length;
      checkBufferLimit(Math.max(written, size), options);
      parts.push(blobOfBytes(bytes));
    },
    close: () => ({ name, content: constructBlob(parts, { type }) }),
    abort: ignore,
  };
}
