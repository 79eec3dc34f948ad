/**
 * `Disposable` if the user's TypeScript `lib` declares it. Otherwise adds nothing, and still
 * compiles.
 */
export type DisposableIfKnown = SymbolConstructor extends { dispose: infer Key extends symbol }
  ? Record<Key, () => void>
  : unknown;

/** Adds `[Symbol.dispose]`, so that a `using` block calls `dispose` when it ends. */
export function disposable<T extends object>(
  handle: T,
  dispose: () => void,
): T & DisposableIfKnown {
  const result = handle as T & Disposable;
  // On IE 11, formdata-polyfill leaves a `Symbol` that has no `for`.
  if (typeof Symbol === 'function' && Symbol.for!) {
    // Where the engine has no `Symbol.dispose`, code compiled by Babel or esbuild uses
    // `Symbol.for`.
    const key: typeof Symbol.dispose = Symbol.dispose || Symbol.for('Symbol.dispose');
    result[key] = dispose;
  }
  return result;
}
