// What the harness relies on, taken before a profile, a polyfill or a case can change it.
import Ponyfill from 'promise-polyfill';

export const scope: typeof globalThis = typeof globalThis === 'object' ? globalThis : self;

/** The Promise of the harness and of all cases. It never becomes a global. */
export const PrivatePromise: PromiseConstructor = scope.Promise || Ponyfill;

export const { parse, stringify } = JSON;

const { setTimeout, clearTimeout } = scope;
const nativeFilter = Array.prototype.filter;

/**
 * An injected script may load core-js 3.52, whose `filter` gives empty arrays in PhantomJS 1.9. The harness has
 * no `for…of` for a like reason: once there is a Symbol, its ES5 form needs `bind`.
 */
export function filter<T>(items: T[], test: (item: T) => unknown): T[] {
  return nativeFilter.call(items, test);
}

/** Calls `action` later, unless the returned function is called first. */
export function after(ms: number, action: () => void): () => void {
  const timer = setTimeout(action, ms);
  return () => clearTimeout(timer);
}
