// DataTransferItem and DataTransferItemList:
// https://html.spec.whatwg.org/multipage/dnd.html#the-datatransferitemlist-interface
import { platformError } from '../../../adapters/platform/errors.ts';
import type { Scope } from '../../../adapters/platform/scope.ts';
import { isBlob } from '../../../adapters/platform/values.ts';
import { nextTask } from '../node.ts';
import { createEntries, type Entry } from './entries.ts';

/** What an item holds: a string or a file. */
export interface ItemData {
  type: string;
  text?: string;
  file?: File;
  entry?: Entry;
  handle?: FileSystemHandle;
}

/** The mode of HTML's drag data store. `protected` shows only the kind and type of each item. */
export type Mode = 'read/write' | 'read-only' | 'protected';

export class TransferItem {
  /** Undefined once the item is removed, or its event is over. */
  _data: ItemData | undefined;
  private readonly _mode: Mode;

  constructor(data: ItemData, mode: Mode) {
    this._data = data;
    this._mode = mode;
  }

  get _readable(): Partial<ItemData> {
    return (this._mode !== 'protected' && this._data) || {};
  }

  get kind(): string {
    if (!this._data) return '';
    return this._data.file ? 'file' : 'string';
  }

  get type(): string {
    return this._data?.type ?? '';
  }

  getAsFile(): File | null {
    return this._readable.file ?? null;
  }

  getAsString(callback: ((text: string) => void) | null): void {
    const { text } = this._readable;
    if (text !== undefined) void nextTask().then(() => callback?.(text));
  }

  webkitGetAsEntry(): Entry | null {
    return this._readable.entry ?? null;
  }

  async getAsFileSystemHandle(): Promise<FileSystemHandle | null> {
    return this._readable.handle ?? null;
  }
}

export function dataOfFile(file: File): ItemData {
  const [entry] = createEntries([{ name: file.name, path: String(file.name), file }]);
  return { type: file.type, file, entry };
}

export class TransferItemList {
  [index: number]: TransferItem;
  declare length: number;
  declare [Symbol.iterator]: () => Iterator<TransferItem>;
  readonly _scope: Scope;
  readonly _mode: Mode;
  /** The DataTransfer's `files`, kept until the items change. */
  _files: FileList | undefined;

  constructor(scope: Scope, mode: Mode) {
    Object.defineProperty(this, 'length', { value: 0, writable: true });
    this._scope = scope;
    this._mode = mode;
  }

  add(value: string | File, type?: string): TransferItem | null {
    const isFile = type === undefined && isBlob(value, this._scope) && 'name' in value;
    if (!isFile && type === undefined) {
      throw new TypeError('Cannot add the item: give a File, or a string and its type');
    }
    if (this._mode !== 'read/write') return null;
    if (isFile) return this._append({ type: value.type, file: value });

    const format = String(type).toLowerCase();
    if (this._indexOfText(format) >= 0) {
      const message = `Cannot add the item: there already is one of type "${format}"`;
      throw platformError('NotSupportedError', message, this._scope);
    }
    return this._append({ type: format, text: String(value) });
  }

  remove(index: number): void {
    if (this._mode !== 'read/write') {
      const message = 'Cannot remove the item: the data of this event is read-only';
      throw platformError('InvalidStateError', message, this._scope);
    }
    if (index >= 0) this._splice(index, 1);
  }

  clear(): void {
    if (this._mode === 'read/write') this._splice(0, this.length);
  }

  _indexOfText(format: string): number {
    return Array.from(this).findIndex(({ kind, type }) => kind === 'string' && type === format);
  }

  _append(data: ItemData): TransferItem {
    this._files = undefined;
    return (this[this.length++] = new TransferItem(data, this._mode));
  }

  _splice(start: number, count: number): void {
    this._files = undefined;
    for (const item of Array.prototype.splice.call(this, start, count)) item._data = undefined;
  }
}

// Not a method of the class, since this entry must load in engines without Symbol.
if (typeof Symbol === 'function')
  TransferItemList.prototype[Symbol.iterator] = Array.prototype.values;
