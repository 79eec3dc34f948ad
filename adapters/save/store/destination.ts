import { abortable } from '../../platform/task.ts';
import { ignore } from '../common/errors.ts';
import type { SaveOptions } from '../common/types.ts';
import type { Store, StoreOptions } from './store.ts';

/** The app's own stream, given as `to`. It needs no route. */
export function destination({ name, signal, to }: StoreOptions): Store {
  const writer = to!.getWriter();
  return {
    // A copy, since the stream may keep the chunk.
    write: (bytes: Uint8Array<ArrayBuffer>) => bytes.length && writer.write(bytes.slice()),
    close: () =>
      abortable(writer.close(), signal).then(() => ({ name, status: 'saved', via: 'stream' })),
    // `save` then aborts the stream, as it does after a failure that comes before any write.
    abort: () => writer.releaseLock(),
  };
}

/** It does not wait: a stream settles its abort only after a pending write, which may never end. */
export function abortDestination({ to }: SaveOptions, reason: unknown): void {
  to?.abort?.(reason).catch(ignore);
}
