import { platformError } from './errors.ts';
import { globalScope } from './scope.ts';

/** The progress of a long task, in bytes. `total` is undefined while it is not known. */
export interface Progress {
  loaded: number;
  total: number | undefined;
}

/** The options of every long task. */
export interface TaskOptions {
  signal?: AbortSignal;
  onProgress?: (progress: Progress) => void;
}

/** The signal's reason, or an AbortError in browsers from before 2022, which set none. */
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

/** How long work may run without yielding: less than a frame. */
const MAX_BUSY_MS = 12;

/** Resolves in a new task. It avoids timers, which a hidden tab runs only once a second. */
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
    if (Date.now() - start < MAX_BUSY_MS || typeof MessageChannel === 'undefined') return undefined;
    return nextTask().then(() => {
      start = Date.now();
    });
  };
}
