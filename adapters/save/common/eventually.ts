/**
 * A value, or a promise of it. A save stays synchronous when it can, since a download or a dialog
 * may need the user's gesture, which an `await` can lose.
 */
export type Eventually<T> = T | PromiseLike<T>;

export const isThenable = <T>(value: Eventually<T>): value is PromiseLike<T> =>
  typeof Object(value).then === 'function';

/** Like `then`, but calls `next` synchronously if the value is not a promise. */
export function andThen<T, U>(
  value: Eventually<T>,
  next: (value: T) => Eventually<U>,
): Eventually<U> {
  return isThenable(value) ? Promise.resolve(value).then(next) : next(value);
}
