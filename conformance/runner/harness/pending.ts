import { after, filter, PrivatePromise } from './natives.ts';

/** The promises that the harness has given to a case, which may forget to await them. */
export interface Pending {
  add<T>(promise: Promise<T>): Promise<T>;
  /** Waits `linger` milliseconds, and for all of them and what they lead to. Rejects as one does. */
  settled(linger?: number): Promise<unknown>;
}

export function trackPending(): Pending {
  let open: Promise<unknown>[] = [];

  function settled(linger = 0): Promise<unknown> {
    if (!open.length && !linger) return PrivatePromise.resolve();
    return PrivatePromise.all(open)
      .then(() => new PrivatePromise<void>((resolve) => after(linger, resolve)))
      .then(() => open.length && settled(linger));
  }

  return {
    add(promise) {
      const remove = (): unknown => (open = filter(open, (other) => other !== promise));
      open.push(promise);
      promise.then(remove, remove);
      return promise;
    },
    settled,
  };
}
