// Positional writes. Bytes reach a store in batches, as for any stream. Seeks and truncations (Edits)
// travel in a separate list, and are applied at the right offsets within each batch.
import { constructBlob } from '../../convert/build-blob.ts';
import { sliceBlob } from '../../convert/slice-blob.ts';
import { ignore } from '../common/errors.ts';
import { createLayout, type Piece } from '../common/layout.ts';
import { blobOfBytes } from '../common/make-blob.ts';
import type { Change, Edit } from '../common/types.ts';
import { checkBufferLimit } from './memory.ts';
import type { Store, StoreOptions } from './store.ts';

/** An Edit to apply once `after` bytes have been written. */
export interface PendingEdit {
  after: number;
  edit: Edit;
}

const ZEROS_LENGTH = 1_048_576; // 1 MiB

/** Puts the bytes in order without copying them. */
function partsOf(pieces: Piece<Blob>[]): Blob[] {
  const parts: Blob[] = [];
  let zeros: Blob | undefined;
  for (const { chunk, offset, length } of pieces) {
    if (chunk) {
      parts.push(sliceBlob(chunk, offset, offset + length));
    } else {
      zeros ||= blobOfBytes(new ArrayBuffer(ZEROS_LENGTH));
      for (let left = length; left > 0; left -= ZEROS_LENGTH) parts.push(sliceBlob(zeros, 0, left));
    }
  }
  return parts;
}

/** Takes the place of the memory store, which cannot seek. */
function editableMemory(options: StoreOptions): Store {
  const { name, type, size = 0 } = options;
  const layout = createLayout<Blob>();
  let held = 0;
  return {
    write(change) {
      if ('type' in change) {
        layout.edit(change);
      } else {
        held += change.length;
        layout.write(blobOfBytes(change), change.length);
      }
      checkBufferLimit(Math.max(held, layout.size(), size), options);
    },
    close: () => ({ name, content: constructBlob(partsOf(layout.pieces()), { type }) }),
    abort: ignore,
  };
}

/** A store that applies `edits` between the bytes that it gets. The caller keeps adding to the list. */
export function withEdits(opened: Store, edits: PendingEdit[], options: StoreOptions): Store {
  const store = opened.appendsOnly ? editableMemory(options) : opened;
  let written = 0;
  return {
    async write(bytes: Uint8Array<ArrayBuffer>) {
      const start = written;
      const changes: Change[] = [];
      const takeUpTo = (limit: number): void => {
        if (limit > written) changes.push(bytes.subarray(written - start, limit - start));
        written = limit;
      };
      // A batch is written as soon as it is full, so no Edit in the list lies beyond its end.
      for (const { after, edit } of edits.splice(0, edits.length)) {
        takeUpTo(after);
        changes.push(edit);
      }
      takeUpTo(start + bytes.length);
      if (store.writeAll && changes.length > 1) await store.writeAll(changes);
      else for (const change of changes) await store.write(change);
    },
    close: store.close,
    abort: store.abort,
  };
}
