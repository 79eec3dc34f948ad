/**
 * Version 1 of the database, which every later release must open. docs/retired.md describes it, and
 * schema.browser.test.ts holds a frozen copy.
 */
export const DATABASE_NAME = 'blobwright-file-system';
export const DATABASE_VERSION = 1;

/** A file is cut into blocks of this many bytes, so that a write touches only those it covers. */
export const BLOCK_SIZE = 0x10000;

/** The names of the two roots, at the indexes `TEMPORARY` and `PERSISTENT`. */
export const ROOT_NAMES = ['temporary', 'persistent'];

/** The `parent` of a root. No node has this id. */
export const NO_PARENT = 0;

/** A record of the store `nodes`. It holds no path, so that moving a directory changes one record. */
export interface StoredNode {
  id: number;
  parent: number;
  name: string;
  isDirectory: boolean;
  size: number;
  /** From `Date.now()`. */
  modified: number;
}

/**
 * A record of the store `blocks`. Where a block is short or missing, the file holds zeros.
 * It holds an ArrayBuffer, because WebKitGTK 2.50 cannot store a Blob in a private window.
 */
export interface StoredBlock {
  file: number;
  index: number;
  bytes: ArrayBuffer;
}

export function emptyNode(
  parent: number,
  name: string,
  isDirectory: boolean,
): Omit<StoredNode, 'id'> {
  return { parent, name, isDirectory, size: 0, modified: Date.now() };
}

export function createSchema(database: IDBDatabase): void {
  const nodes = database.createObjectStore('nodes', { keyPath: 'id', autoIncrement: true });
  nodes.createIndex('place', ['parent', 'name'], { unique: true });
  database.createObjectStore('blocks', { keyPath: ['file', 'index'] });
  for (const name of ROOT_NAMES) nodes.add(emptyNode(NO_PARENT, name, true));
}
