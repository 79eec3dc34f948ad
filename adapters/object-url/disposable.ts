/** `Disposable` in a program whose `lib` has it; nothing, rather than an error, in the others. */
export type DisposableIfKnown = SymbolConstructor extends { dispose: infer Key extends symbol }
  ? Record<Key, () => void>
  : unknown;

/** Makes `dispose` what ends a handle at the end of a `using` block. */
export function disposable<T extends object>(
  handle: T,
  dispose: () => void,
): T & DisposableIfKnown {
  const result = handle as T & Disposable;
  if (typeof Symbol === 'function') {
    // Compilers that lower `using` look for the registered symbol where the engine has none.
    const key: typeof Symbol.dispose = Symbol.dispose || Symbol.for('Symbol.dispose');
    result[key] = dispose;
  }
  return result;
}
