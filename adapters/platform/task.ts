import { platformError } from './errors.ts';
import { globalScope } from './scope.ts';

/** How far long work has come, in bytes. `total` is undefined while it is not known. */
export interface Progress {
  loaded: number;
  total: number | undefined;
}

/** What all long work takes. */
export interface TaskOptions {
  signal?: AbortSignal;
  onProgress?: (progress: Progress) => void;
}

/** What aborted work rejects with: the signal's reason, which browsers before 2022 do not set. */
export function abortReason(signal: AbortSignal): unknown {
  return signal.reason ?? platformError('AbortError', 'The operation was aborted');
}

export function throwIfAborted(signal: AbortSignal | undefined): void {
  if (signal?.aborted) throw abortReason(signal);
}

/** Settles as `work` does, or rejects as soon as the signal is aborted. */
export function abortable<T>(work: T | PromiseLike<T>, signal?: AbortSignal): Promise<T> {
  if (!signal) return Promise.resolve(work);
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(abortReason(signal));
    if (signal.aborted) abort();
    signal.addEventListener('abort', abort);
    Promise.resolve(work)
      .then(resolve, reject)
      .then(() => signal.removeEventListener('abort', abort));
  });
}

/** How many milliseconds work may run at a stretch: less than a frame. */
const STRETCH = 12;

/** Resolves in a task of its own. A timer would too, but a hidden tab gets only one a second. */
function nextTask(): Promise<void> {
  // Preferred, because creating many MessageChannels delays garbage collection in Firefox.
  if (typeof globalScope.scheduler?.postTask === 'function') return scheduler.postTask(() => {});
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(0);
  });
}

/**
 * Keeps long work from freezing the page; awaiting a settled promise is not enough for that. Call the
 * result between steps. When it is time to yield, it returns a promise to await.
 */
export function pacer(): () => Promise<void> | undefined {
  let start = Date.now();
  return () => {
    if (Date.now() - start < STRETCH || typeof MessageChannel === 'undefined') return undefined;
    return nextTask().then(() => {
      start = Date.now();
    });
  };
}
