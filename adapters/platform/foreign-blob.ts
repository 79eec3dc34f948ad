// Test runners mix implementations: a test may hold both Node's Blob and jsdom's or happy-dom's.
import { globalScope, type WithProcess } from './scope.ts';

/** Makes a Blob or File in one implementation. */
export type MakeBlob = (parts: BlobPart[]) => Blob;

/** Whether an implementation would turn a Blob into text, such as "[object File]". */
export function isForeignTo(make: MakeBlob, blob: Blob): boolean {
  try {
    return make([blob.slice(0, 0)]).size > 0;
  } catch {
    // An engine without a constructor or `slice` is too old to have a second implementation.
    return false;
  }
}

/** Node's own Blob where there is a Node, even if a simulated DOM has taken its name. */
export function nodeBlob(): typeof Blob | undefined {
  return (globalScope as WithProcess).process?.getBuiltinModule?.('buffer').Blob;
}
