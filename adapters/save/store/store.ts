import type { DialogOptions } from '../../read/pick/dialog-options.ts';
import type { Eventually } from '../common/eventually.ts';
import type { Change, SaveOptions, Stored } from '../common/types.ts';

/** A place where the bytes of a file wait until it is whole. */
export interface Store<Chunk = Change> {
  /** The caller may reuse the bytes once this has settled. */
  write(chunk: Chunk): Eventually<unknown>;
  /** For a store to which each call costs much: takes the Changes of one batch at once. */
  writeAll?(changes: Change[]): Promise<unknown>;
  close(): Eventually<Stored>;
  /** Discards what was written. It never rejects. */
  abort(): Eventually<unknown>;
  /** It cannot seek or truncate. */
  appendsOnly?: boolean;
}

/** The options of a save, and what is known of its file. */
export interface StoreOptions extends SaveOptions {
  name: string;
  /** How many bytes are expected, if that is known. */
  size?: number;
  /** Set by `createWriteStream`, to add positional writes to whichever store is opened. */
  wrapStore?(store: Store, options: StoreOptions): Store;
  /** Also set by it: whether a seek or a truncation has made the file larger than a batch. */
  isSparse?(): boolean;
}

/** Opens a store, or returns undefined if this engine or this save cannot use it. */
export type OpenStore = (options: StoreOptions) => Eventually<Store | undefined>;

/** What this stage needs from the host. */
export interface StoreHost {
  /** For a stream of more than one batch, best first. The last one must always open. */
  stores?: OpenStore[];
  /** Asks the user for a file. Rejects if they cancel; resolves to undefined if it cannot ask. */
  pickFile?(name: string, dialog: DialogOptions): Promise<FileSystemFileHandle | undefined>;
}
