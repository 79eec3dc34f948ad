import type { Scope } from '../../../adapters/platform/scope.ts';
import { fileError, fileErrorCode } from '../errors/codes.ts';
import { createSchema, DATABASE_NAME, DATABASE_VERSION } from './schema.ts';
import { Transaction } from './transaction.ts';

/** One atomic operation of the file system. */
export interface Operation<T> {
  /** Completes "Cannot …" in an error's message. */
  action: string;
  writes?: boolean;
  /** Makes the IndexedDB requests. The value passed to `finish` is reported after the commit. */
  run(transaction: Transaction, finish: (result: T) => void): void;
}

export type Callback<T> = ((value: T) => void) | null | undefined;

interface Waiter {
  proceed(connection: IDBDatabase): void;
  fail(cause: unknown): void;
}

/** Runs operations in the order of their calls, on a connection that opens when first needed. */
export class Database {
  readonly scope: Scope;
  private readonly name: string;
  private connection: IDBDatabase | undefined;
  private readonly waiting: Waiter[] = [];

  constructor(scope: Scope, name: string = DATABASE_NAME) {
    this.scope = scope;
    this.name = name;
  }

  /** Returns a function that cancels the operation, or returns false if it is too late. */
  perform<T>(
    operation: Operation<T>,
    onSuccess: Callback<T>,
    onError: Callback<Error>,
  ): () => boolean {
    let transaction: Transaction | undefined;
    let cancelled = false;
    const fail = (cause: unknown): void => {
      if (!cancelled) onError?.(this.explain(operation.action, cause));
    };
    this.connect({
      fail,
      proceed: (connection) => {
        if (cancelled) return;
        let result: T;
        const started = new Transaction(this.scope, connection, !!operation.writes);
        transaction = started;
        started.onEnd(() => onSuccess?.(result), fail);
        started.attempt(() => operation.run(started, (value) => (result = value)));
      },
    });
    return () => (cancelled = !transaction || transaction.abort());
  }

  /** Lets running operations end. The next one opens the database again. */
  close(): void {
    this.connection?.close();
    this.connection = undefined;
  }

  private explain(action: string, cause: unknown): Error {
    const { name, message } = cause as Error;
    const why =
      name === 'VersionError' ? 'a later release of Blobwright has upgraded the database' : message;
    const known = fileErrorCode(name) ? name : 'InvalidStateError';
    return fileError(this.scope, known, `Cannot ${action}: ${why || name}`);
  }

  private connect(waiter: Waiter): void {
    if (this.connection) {
      try {
        return waiter.proceed(this.connection);
      } catch {
        // The engine has closed the connection, as it does when the site's data is cleared.
        this.close();
      }
    }
    if (this.waiting.push(waiter) === 1) this.open();
  }

  private open(): void {
    const release = (step: (waiter: Waiter) => void): void => {
      for (const waiter of this.waiting.splice(0, this.waiting.length)) {
        try {
          step(waiter);
        } catch (cause) {
          this.scope.setTimeout(() => waiter.fail(cause));
        }
      }
    };
    const refuse = (cause: unknown): void =>
      release((waiter) => this.scope.setTimeout(() => waiter.fail(cause)));

    try {
      const request = this.scope.indexedDB.open(this.name, DATABASE_VERSION);
      request.onupgradeneeded = () => createSchema(request.result);
      request.onerror = (event) => {
        // Otherwise Firefox 153 also reports the error to `window.onerror`.
        // https://github.com/w3c/IndexedDB/issues/49
        event.preventDefault();
        refuse(request.error);
      };
      request.onsuccess = () => {
        const connection = (this.connection = request.result);
        connection.onversionchange = () => this.close();
        release((waiter) => waiter.proceed(connection));
      };
    } catch (cause) {
      refuse(cause);
    }
  }
}
