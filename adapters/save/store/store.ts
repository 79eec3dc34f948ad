import type { SaveOptions, Stored } from '../common/types.ts';
import type { Eventually } from '../common/eventually.ts';

/** A place where the bytes of a file wait until it is whole. */
export interface Store<Chunk = Uint8Array<ArrayBuffer>> {
  /** The caller may reuse the bytes once this has settled. */
  write(chunk: Chunk): Eventually<unknown>;
  close(): Eventually<Stored>;
  /** Leaves nothing behind. It never rejects. */
  abort(): Eventually<unknown>;
}

/** What a store is told of the file that it is opened for. */
export interface Order extends SaveOptions {
  name: string;
  /** How many bytes are expected, if that is known. */
  size?: number;
}

/** Opens a store, or gives nothing where this engine, or this save, cannot have it. */
export type OpenStore = (order: Order) => Eventually<Store | undefined>;
