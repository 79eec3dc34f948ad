/** The property that marks each function that a copy of Blobwright has installed. */
export const POLYFILL_MARK = '__blobwright';

/**
 * The value, unless Blobwright installed it. A polyfill of today's API builds on the vendor API and
 * the other way round, so each must see only what the engine itself has, or they would loop.
 */
export function unlessPolyfill<T>(value: T): T | undefined {
  return POLYFILL_MARK in Object(value) ? undefined : value;
}
