import { platformError } from '../../../adapters/platform/errors.ts';
import { isBlob } from '../../../adapters/platform/values.ts';
import { toLongLong } from '../../standard/webidl/conversions.ts';
import { fileError } from '../errors/codes.ts';
import { FileSaver, WRITING } from '../saving/file-saver.ts';
import { resizeContent, writeContent } from './content.ts';
import type { Database } from './database.ts';
import { fullPathOf, type Path } from './path.ts';
import { estimateFreeSpace } from './quota.ts';
import type { StoredNode } from './schema.ts';
import type { Transaction } from './transaction.ts';
import { find } from './tree.ts';

/**
 * Changes one file. Each `write` and `truncate` is one transaction.
 * https://www.w3.org/TR/2012/WD-file-writer-api-20120417/
 */
export class FileWriter extends FileSaver {
  position = 0;
  length: number;
  private readonly _database: Database;
  private readonly _path: Path;

  constructor(database: Database, path: Path, length: number) {
    super(database.scope);
    this._database = database;
    this._path = path;
    this.length = length;
  }

  write(data: Blob): void {
    if (!isBlob(data, this._scope)) {
      throw new TypeError('Cannot write: the data is not a Blob; pass new Blob([data])');
    }
    this._checkIdle('write');
    const { position } = this;

    const store = (bytes: Uint8Array): void =>
      this._change(
        (transaction, node) => {
          if (node.isDirectory) throw platformError('InvalidStateError', 'it is now a directory');
          writeContent(transaction, node, position, bytes);
        },
        () => advance(bytes.length),
      );
    const advance = (written: number): void => {
      this.position += written;
      this.length = Math.max(this.length, this.position);
      this._succeed(written);
    };

    // Read the Blob first: an IndexedDB transaction commits as soon as it has no pending request.
    // https://w3c.github.io/IndexedDB/#transaction-lifecycle
    const reader = new this._scope.FileReader();
    reader.onload = () =>
      data.size ? store(new Uint8Array(reader.result as ArrayBuffer)) : advance(0);
    reader.onerror = () => {
      const why = `Cannot write: the data cannot be read (${reader.error?.name})`;
      this._fail(fileError(this._scope, 'NotReadableError', why));
    };
    reader.readAsArrayBuffer(data);
    this._begin(data.size, () => {
      reader.onload = reader.onerror = null;
      reader.abort();
      return true;
    });
  }

  /** A negative offset counts from the end. */
  seek(offset: number): void {
    this._checkIdle('seek');
    const target = toLongLong(offset);
    this.position = target < 0 ? Math.max(0, this.length + target) : Math.min(target, this.length);
  }

  truncate(length: number): void {
    this._checkIdle('truncate');
    const size = toLongLong(length);
    if (size < 0) this._refuse(`Cannot truncate: the length ${size} is negative`);

    const resize = (free: number): void =>
      this._change(
        (transaction, node) => {
          if (node.isDirectory) throw platformError('NotFoundError', 'it is now a directory');
          // Check the quota ourselves: the added zeros are not stored, so IndexedDB would accept
          // any length.
          if (size - node.size > free && size > this.length) {
            throw platformError('QuotaExceededError', `${size} bytes exceed the quota`);
          }
          resizeContent(transaction, node, size);
        },
        () => {
          this.length = size;
          this.position = Math.min(this.position, size);
          this._succeed();
        },
      );

    let cancelled = false;
    this._begin(0, () => (cancelled = true));
    if (cancelled) return;
    if (size <= this.length) resize(0);
    else estimateFreeSpace(this._scope, (free) => cancelled || resize(free));
  }

  private _change(
    change: (transaction: Transaction, node: StoredNode) => void,
    onCommit: () => void,
  ): void {
    const path = this._path;
    this._cancel = this._database.perform(
      {
        action: `write to ${fullPathOf(path)}`,
        writes: true,
        run: (transaction) => find(transaction, path, (node) => change(transaction, node)),
      },
      onCommit,
      (error) => this._fail(error),
    );
  }

  private _checkIdle(verb: string): void {
    if (this.readyState !== WRITING) return;
    this._refuse(`Cannot ${verb}: the writer is busy; wait for its "writeend" event`);
  }

  private _refuse(message: string): never {
    throw fileError(this._scope, 'InvalidStateError', message);
  }
}
