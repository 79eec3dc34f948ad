import { abortReason } from '../../platform/task.ts';
import type { Eventually } from './eventually.ts';

/** Settles as `work` does, or rejects as soon as the signal is aborted. */
export function abortable<T>(work: Eventually<T>, signal?: AbortSignal): Promise<T> {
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
