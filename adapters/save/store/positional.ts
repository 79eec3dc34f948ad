// Positional writes. Bytes reach a store in batches, as for any stream. Seeks and truncations (Edits)
// travel in a separate list, and are applied at the right offsets within each batch.
import { constructBlob } from '../../convert/build-blob.ts';
import { sliceBlob } from '../../convert/slice-blob.ts';
import { createLayout, type Layout } from '../common/layout.ts';
import { blobOfBytes } from '../common/make-blob.ts';
import type { Edit, SaveOptions, WholeFile } from '../common/types.ts';
import { checkBufferLimit } from './memory.ts';
import type { Store } from './store.ts';

/** An Edit to apply once `after` bytes have been written. */
export interface PendingEdit {
  after: number;
  edit: Edit;
}

const ZEROS_LENGTH = 1_048_576; // 1 MiB

/** Puts the bytes in order without copying them. A chunk is its offset in `written`. */
function rearrange(written: Blob, layout: Layout<number>): Blob {
  const zeros = blobOfBytes(new ArrayBuffer(ZEROS_LENGTH));
  const parts: Blob[] = [];
  for (const { chunk, offset, length } of layout.pieces()) {
    if (chunk !== undefined)
      parts.push(sliceBlob(written, chunk + offset, chunk + offset + length));
    else
      for (let left = length; left > 0; left -= ZEROS_LENGTH) parts.push(sliceBlob(zeros, 0, left));
  }
  return constructBlob(parts, { type: written.type });
}

/** Lets the memory store take Edits: it appends as usual, and its Blob is rearranged at the end. */
function withLayout(store: Store, options: SaveOptions): Store {
  const layout = createLayout<number>();
  let appended = 0;
  let isEdited = false;
  return {
    write(chunk) {
      if ('type' in chunk) {
        isEdited = true;
        layout.edit(chunk);
      } else {
        layout.write(appended, chunk.length);
        appended += chunk.length;
        store.write(chunk);
      }
      checkBufferLimit(layout.size(), options);
    },
    close() {
      const file = store.close() as WholeFile<Blob>;
      return isEdited ? { ...file, content: rearrange(file.content, layout) } : file;
    },
    abort: store.abort,
  };
}

/** A store that applies `edits` between the bytes that it gets. The caller keeps adding to the list. */
export function withEdits(opened: Store, edits: PendingEdit[], options: SaveOptions): Store {
  const store = opened.appendsOnly ? withLayout(opened, options) : opened;
  let written = 0;
  return {
    async write(bytes: Uint8Array<ArrayBuffer>) {
      const start = written;
      const end = start + bytes.length;
      const writeUpTo = async (limit: number): Promise<void> => {
        if (limit > written) await store.write(bytes.subarray(written - start, limit - start));
        written = limit;
      };
      // A batch is written as soon as it is full, so no Edit in the list lies beyond its end.
      for (const { after, edit } of edits.splice(0, edits.length)) {
        await writeUpTo(after);
        await store.write(edit);
      }
      await writeUpTo(end);
    },
    close: store.close,
    abort: store.abort,
  };
}
