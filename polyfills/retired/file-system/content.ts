import { BLOCK_SIZE, type StoredBlock, type StoredNode } from './schema.ts';
import type { Transaction } from './transaction.ts';
import { touch } from './tree.ts';

/** 8 MiB per request, because Firefox 153 refuses an IndexedDB result of more than 256 MiB. */
const BLOCKS_PER_REQUEST = 128;

const blockAt = (offset: number): number => Math.floor(offset / BLOCK_SIZE);

/** Visits the stored blocks of a file in order, a batch at a time. */
function eachBatch(
  transaction: Transaction,
  file: number,
  visit: (blocks: StoredBlock[]) => void,
  done?: () => void,
): void {
  const readFrom = (first: number): void => {
    const request = transaction.blocks.getAll(transaction.keysOf(file, first), BLOCKS_PER_REQUEST);
    transaction.after(request, (blocks: StoredBlock[]) => {
      visit(blocks);
      if (blocks.length < BLOCKS_PER_REQUEST) done?.();
      else readFrom(blocks[blocks.length - 1]!.index + 1);
    });
  };
  readFrom(0);
}

/** The content of a file, as Blobs to be joined. */
export function readContent(
  transaction: Transaction,
  { id, size }: StoredNode,
  next: (parts: Blob[]) => void,
): void {
  const { Blob } = transaction.scope;
  const batches: Blob[] = [];
  let zeros: Blob | undefined;
  let offset = 0;

  function padTo(end: number, parts: BlobPart[]): void {
    while (offset < end) {
      zeros ||= new Blob([new ArrayBuffer(Math.min(size, BLOCK_SIZE * BLOCKS_PER_REQUEST))]);
      const padding = zeros.slice(0, end - offset);
      parts.push(padding);
      offset += padding.size;
    }
  }

  function join(blocks: StoredBlock[]): void {
    const parts: BlobPart[] = [];
    for (const { index, bytes } of blocks) {
      padTo(index * BLOCK_SIZE, parts);
      parts.push(bytes);
      offset += bytes.byteLength;
    }
    batches.push(new Blob(parts));
  }

  eachBatch(transaction, id, join, () => {
    padTo(size, batches);
    next(batches);
  });
}

/** Writes over a file from an offset on. Only the first and the last block need to be read. */
export function writeContent(
  transaction: Transaction,
  node: StoredNode,
  offset: number,
  data: Uint8Array,
): void {
  const end = offset + data.length;

  function writeFrom(position: number): void {
    if (position >= end) return;
    const index = blockAt(position);
    const start = position - index * BLOCK_SIZE;
    const piece = data.subarray(position - offset, (index + 1) * BLOCK_SIZE - offset);
    const store = (old?: StoredBlock): void => {
      const bytes = new Uint8Array(Math.max(start + piece.length, old?.bytes.byteLength || 0));
      if (old) bytes.set(new Uint8Array(old.bytes));
      bytes.set(piece, start);
      const request = transaction.blocks.put({ file: node.id, index, bytes: bytes.buffer });
      const proceed = (): void => writeFrom(position + piece.length);
      // Wait for a request now and then. Otherwise IndexedDB queues a second copy of all the data.
      if ((index + 1) % BLOCKS_PER_REQUEST) proceed();
      else transaction.after(request, proceed);
    };
    if (piece.length === BLOCK_SIZE) store();
    else transaction.after(transaction.blocks.get([node.id, index]), store);
  }

  writeFrom(offset);
  node.size = Math.max(node.size, end);
  touch(transaction, node);
}

/** Cuts a file short, or extends it with zeros, which are not stored. */
export function resizeContent(transaction: Transaction, node: StoredNode, size: number): void {
  const { blocks } = transaction;
  const index = blockAt(size);
  const kept = size % BLOCK_SIZE;
  blocks.delete(transaction.keysOf(node.id, kept ? index + 1 : index));
  transaction.after(blocks.get([node.id, index]), (last?: StoredBlock) => {
    if (last && last.bytes.byteLength > kept) {
      blocks.put({ ...last, bytes: last.bytes.slice(0, kept) });
    }
  });
  node.size = size;
  touch(transaction, node);
}

export function copyContent(transaction: Transaction, source: number, file: number): void {
  eachBatch(transaction, source, (blocks) => {
    for (const block of blocks) transaction.blocks.put({ ...block, file });
  });
}
