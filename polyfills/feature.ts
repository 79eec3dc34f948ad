import type { Scope } from '../adapters/platform/scope.ts';

/** Changes a scope in ways that `uninstall()` can take back. */
export interface Patcher {
  /** Sets a method, constructor or constant. It stays writable, so that spies can wrap it. */
  define(target: object, key: string, value: unknown): void;
  /** Sets a getter, and a setter if given. */
  accessor<T extends object>(
    target: T,
    key: string,
    get: (this: T) => unknown,
    set?: (this: T, value: unknown) => void,
  ): void;
  /** Registers how to take back any other change, such as a listener. */
  onUndo(undo: () => void): void;
}

/** One piece of API that an engine may lack or get wrong. */
export interface Feature {
  /** Also names the feature's conformance cases and its row in the docs. */
  id: string;
  /** All the features that its own entry installs before it, in their order. */
  buildsOn?: Feature[];
  /**
   * Whether the engine behaves as it should; one that throws says no. It runs again after the
   * installer, which is taken back unless it passes, so it also checks what that could break.
   */
  probe(scope: Scope): unknown;
  /** Whether the engine has what the installer builds on. No if it throws. */
  requires(scope: Scope): unknown;
  install(scope: Scope, patch: Patcher): void;
}

/** Whether a check returns something truthy, rather than something falsy or by throwing. */
export function holds(check: () => unknown): boolean {
  try {
    return !!check();
  } catch {
    return false;
  }
}
