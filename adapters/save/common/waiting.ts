import { abortReason } from '../../platform/task.ts';

/** A value, or a promise of it. What is at hand is never awaited, since that may lose the gesture. */
export type Eventually<T> = T | PromiseLike<T>;

export const isThenable = <T>(value: Eventually<T>): value is PromiseLike<T> =>
  typeof Object(value).then === 'function';

/** Goes on with a value: at once if it is at hand. */
export function andThen<T, U>(
  value: Eventually<T>,
  next: (value: T) => Eventually<U>,
): Eventually<U> {
  return isThenable(value) ? Promise.resolve(value).then(next) : next(value);
}

/** For the failure of a clean-up or of an optional means, which must not hide what the caller needs. */
export const ignore = (): undefined => undefined;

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

/** `setTimeout`, with a second clock for when an app's test has put a stub in its place. */
export function after(ms: number, action: () => void): void {
  let hasRun = false;
  const run = (): void => {
    if (hasRun) return;
    hasRun = true;
    action();
  };
  setTimeout(run, ms);
  if (typeof AbortSignal === 'function') AbortSignal.timeout?.(ms).addEventListener('abort', run);
}
