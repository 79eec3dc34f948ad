import type { Scope } from '../adapters/platform/scope.ts';

/** Changes a scope in ways that `uninstall()` can undo. */
export interface Patcher {
  /** Sets a method, constructor or constant. It stays writable, so that spies can wrap it. */
  define(target: object, key: PropertyKey, value: unknown): void;
  /** Sets a getter, and a setter if given. */
  accessor<T extends object>(
    target: T,
    key: string,
    get: (this: T) => unknown,
    set?: (this: T, value: unknown) => void,
  ): void;
  /** Registers how to undo any other change, such as a listener. */
  onUndo(undo: () => void): void;
}

/** One piece of API that an engine may lack or get wrong. */
export interface Feature {
  /** Also names the feature's conformance cases and its row in the docs. */
  id: string;
  /**
   * Whether the engine behaves correctly. Throwing counts as no. It runs again after `install`,
   * which is undone if it still fails, so it should also check what `install` could break.
   * Unless `strict`, a result that differs from the standard's but is usable must count as correct.
   */
  probe(scope: Scope, strict?: boolean): unknown;
  /** Whether the engine has what `install` needs. Throwing counts as no. */
  requires(scope: Scope): unknown;
  install(scope: Scope, patch: Patcher): void;
}

/** Whether `check` returns a truthy value without throwing. */
export function holds(check: () => unknown): boolean {
  try {
    return !!check();
  } catch {
    return false;
  }
}
