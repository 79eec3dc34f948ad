import { toWellFormed } from '../../../adapters/convert/text.ts';
import type { Callback, Database, Operation } from './database.ts';
import { FileWriter } from './file-writer.ts';
import { list, measure, open, remove, snapshot, stat, type Flags } from './operations.ts';
import { fullPathOf, nameOf, parentOf, resolvePath, type Path } from './path.ts';
import { transfer } from './transfer.ts';
import { formatURL, originOf } from './url.ts';

type OnError = Callback<Error>;

/** One of an origin's two file systems. */
export class FileSystem {
  readonly name: string;
  readonly root: DirectoryEntry;

  constructor(database: Database, rootName: string) {
    const { protocol, hostname, port } = database.scope.location;
    const type = rootName[0]!.toUpperCase() + rootName.slice(1);
    this.name = `${protocol.slice(0, -1)}_${hostname}_${port || 0}:${type}`;
    // Not enumerable, or `JSON.stringify` would throw on the cycle.
    Object.defineProperty(this, '_database', { value: database });
    this.root = new DirectoryEntry(this, [rootName]);
  }

  declare readonly _database: Database;

  _entryAt(path: Path, isDirectory: boolean): Entry {
    return isDirectory ? new DirectoryEntry(this, path) : new FileEntry(this, path);
  }
}

/** An entry is only a path. Each method looks up whatever is at that path when it runs. */
export class Entry {
  readonly isFile: boolean;
  readonly isDirectory: boolean;
  readonly name: string;
  readonly fullPath: string;
  declare readonly filesystem: FileSystem;
  declare protected readonly _path: Path;

  constructor(filesystem: FileSystem, path: Path, isDirectory: boolean) {
    this.isFile = !isDirectory;
    this.isDirectory = isDirectory;
    this.name = nameOf(path);
    this.fullPath = fullPathOf(path);
    Object.defineProperties(this, { filesystem: { value: filesystem }, _path: { value: path } });
  }

  getMetadata(
    onSuccess: Callback<{ modificationTime: Date; size: number }>,
    onError?: OnError,
  ): void {
    this._perform(stat(this._path), onError, ({ modified, size }) =>
      onSuccess?.({ modificationTime: new Date(modified), size }),
    );
  }

  getParent(onSuccess?: Callback<Entry>, onError?: OnError): void {
    this._open(parentOf(this._path), true, {}, onSuccess, onError);
  }

  moveTo(
    parent: Entry,
    name?: string | null,
    onSuccess?: Callback<Entry>,
    onError?: OnError,
  ): void {
    this._transfer('move', parent, name, onSuccess, onError);
  }

  copyTo(
    parent: Entry,
    name?: string | null,
    onSuccess?: Callback<Entry>,
    onError?: OnError,
  ): void {
    this._transfer('copy', parent, name, onSuccess, onError);
  }

  remove(onSuccess: Callback<void>, onError?: OnError): void {
    this._perform(remove(this._path, false), onError, () => onSuccess?.());
  }

  toURL(): string {
    return formatURL(originOf(this.filesystem._database.scope), this._path);
  }

  protected _perform<T>(operation: Operation<T>, onError: OnError, next: Callback<T>): void {
    this.filesystem._database.perform(operation, next, onError);
  }

  protected _open(
    path: Path,
    isDirectory: boolean,
    flags: Flags,
    onSuccess: Callback<Entry>,
    onError: OnError,
  ): void {
    this._perform(open(path, isDirectory, flags), onError, () =>
      onSuccess?.(this.filesystem._entryAt(path, isDirectory)),
    );
  }

  private _transfer(
    verb: 'move' | 'copy',
    parent: Entry,
    name: string | null | undefined,
    onSuccess: Callback<Entry>,
    onError: OnError,
  ): void {
    if (!parent?.isDirectory || !parent._path) {
      throw new TypeError(`Cannot ${verb} ${this.fullPath}: the parent is not a DirectoryEntry`);
    }
    const target = parent._path.concat(toWellFormed(String(name ?? '')) || this.name);
    this._perform(transfer(verb, this.isDirectory, this._path, target), onError, () =>
      onSuccess?.(parent.filesystem._entryAt(target, this.isDirectory)),
    );
  }
}

export class FileEntry extends Entry {
  constructor(filesystem: FileSystem, path: Path) {
    super(filesystem, path, false);
  }

  file(onSuccess: Callback<File>, onError?: OnError): void {
    this._perform(snapshot(this._path), onError, onSuccess);
  }

  createWriter(onSuccess: Callback<FileWriter>, onError?: OnError): void {
    this._perform(measure(this._path), onError, (size) =>
      onSuccess?.(new FileWriter(this.filesystem._database, this._path, size)),
    );
  }
}

export class DirectoryEntry extends Entry {
  constructor(filesystem: FileSystem, path: Path) {
    super(filesystem, path, true);
  }

  getFile(
    path: string,
    flags?: Flags | null,
    onSuccess?: Callback<Entry>,
    onError?: OnError,
  ): void {
    this._open(this._resolve(path), false, { ...flags }, onSuccess, onError);
  }

  getDirectory(
    path: string,
    flags?: Flags | null,
    onSuccess?: Callback<Entry>,
    onError?: OnError,
  ): void {
    this._open(this._resolve(path), true, { ...flags }, onSuccess, onError);
  }

  /** The first `readEntries` returns all entries, and later calls return none. */
  createReader(): { readEntries(onSuccess: Callback<Entry[]>, onError?: OnError): void } {
    const { filesystem, _path: path } = this;
    let exhausted = false;
    return {
      readEntries: (onSuccess, onError) => {
        const nothing: Operation<never[]> = { action: 'list', run: (_, finish) => finish([]) };
        this._perform(exhausted ? nothing : list(path), onError, (nodes) => {
          const unread = exhausted ? [] : nodes;
          exhausted = true;
          onSuccess?.(
            unread.map(({ name, isDirectory }) =>
              filesystem._entryAt(path.concat(name), isDirectory),
            ),
          );
        });
      },
    };
  }

  removeRecursively(onSuccess: Callback<void>, onError?: OnError): void {
    this._perform(remove(this._path, true), onError, () => onSuccess?.());
  }

  private _resolve(path: string): Path {
    return resolvePath(this._path, toWellFormed(String(path ?? '')));
  }
}
