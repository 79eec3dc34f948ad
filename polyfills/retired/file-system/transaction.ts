import { platformError } from '../../../adapters/platform/errors.ts';
import type { Scope } from '../../../adapters/platform/scope.ts';

/**
 * An IndexedDB transaction over both stores, which rolls back if any step throws. It uses
 * callbacks, because a transaction would commit before a polyfilled promise resolves.
 */
export class Transaction {
  readonly scope: Scope;
  readonly nodes: IDBObjectStore;
  readonly blocks: IDBObjectStore;
  private readonly native: IDBTransaction;
  private failure: unknown;

  constructor(scope: Scope, connection: IDBDatabase, writes: boolean) {
    this.scope = scope;
    this.native = connection.transaction(['nodes', 'blocks'], writes ? 'readwrite' : 'readonly');
    this.nodes = this.native.objectStore('nodes');
    this.blocks = this.native.objectStore('blocks');
  }

  onEnd(committed: () => void, failed: (cause: unknown) => void): void {
    const { native } = this;
    native.oncomplete = committed;
    native.onabort = () =>
      failed(this.failure || native.error || platformError('AbortError', 'the engine gave up'));
    native.onerror = (event) => {
      // Cancel the event and abort explicitly. Otherwise Firefox 153 reports the error to
      // `window.onerror`. https://github.com/w3c/IndexedDB/issues/49
      event.preventDefault();
      this.failure ||= native.error || (event.target as IDBRequest).error;
      this.abort();
    };
  }

  attempt(step: () => void): void {
    try {
      step();
    } catch (error) {
      this.failure ||= error;
      this.abort();
    }
  }

  after<T>(request: IDBRequest<T>, next: (result: T) => void): void {
    request.onsuccess = () => this.attempt(() => next(request.result));
  }

  /** The keys `[owner, …]` of the index `place` or the store `blocks`, from `[owner, first]` on. */
  keysOf(owner: number, first = 0): IDBKeyRange {
    return this.scope.IDBKeyRange.bound([owner, first], [owner + 1], false, true);
  }

  /** False if the transaction has ended, or has begun to commit. */
  abort(): boolean {
    try {
      this.native.abort();
      return true;
    } catch {
      return false;
    }
  }
}
