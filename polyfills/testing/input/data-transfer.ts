// https://html.spec.whatwg.org/multipage/dnd.html#the-datatransfer-interface
import { globalScope } from '../../../adapters/platform/scope.ts';
import { createFileList } from './file-list.ts';
import { dataOfFile, TransferItem, TransferItemList } from './transfer-items.ts';

function normalizeFormat(format: string): string {
  const type = String(format).toLowerCase();
  if (type === 'text') return 'text/plain';
  return type === 'url' ? 'text/uri-list' : type;
}

/**
 * Testing Library's `fireEvent` does not pass on the `dataTransfer` that a test gives it. It copies
 * that object's own properties to a `new DataTransfer()`. All state is therefore kept in plain own
 * properties, which survive the copy.
 */
export class Transfer {
  declare dropEffect: string;
  declare effectAllowed: string;
  _items = new TransferItemList(globalScope, 'read/write');

  constructor() {
    // Assignment would call the setters that `inheritFromScope` brings in.
    const none = { value: 'none', configurable: true, enumerable: true, writable: true };
    Object.defineProperties(this, { dropEffect: none, effectAllowed: none });
  }

  get items(): TransferItemList {
    // `fireEvent.drop(zone, { dataTransfer: { files } })` overrides `files` alone.
    const overridden = Object.getOwnPropertyDescriptor(this, 'files');
    if (overridden && this._items.length === 0) {
      for (const file of Array.from(this.files ?? [])) this._items._append(dataOfFile(file));
    }
    return this._items;
  }

  get files(): FileList {
    const items = this._items;
    const files = (): File[] => Array.from(items).flatMap((item) => item.getAsFile() ?? []);
    return (items._files ??= createFileList(items._scope, files()));
  }

  get types(): readonly string[] {
    const items = Array.from(this.items);
    const types = items.filter(({ kind }) => kind === 'string').map(({ type }) => type);
    return Object.freeze(types.length < items.length ? [...types, 'Files'] : types);
  }

  getData(format: string): string {
    const items = this._items;
    const text = items[items._indexOfText(normalizeFormat(format))]?._readable.text ?? '';
    if (String(format).toLowerCase() !== 'url') return text;
    return text.split(/\r?\n/).find((line) => line && !line.startsWith('#')) ?? '';
  }

  setData(format: string, text: string): void {
    this.clearData(String(format));
    this._items.add(String(text), normalizeFormat(format));
  }

  clearData(format?: string): void {
    const items = this._items;
    if (items._mode !== 'read/write') return;
    for (let index = items.length - 1; index >= 0; index--) {
      const { kind, type } = items[index]!;
      const isMeant = format === undefined || type === normalizeFormat(format);
      if (kind === 'string' && isMeant) items.remove(index);
    }
  }

  setDragImage(): void {
    // Nothing is drawn in a test.
  }
}

/** Our classes, by the names of the interfaces that they implement. */
export const TRANSFER_CLASSES = {
  DataTransfer: Transfer,
  DataTransferItem: TransferItem,
  DataTransferItemList: TransferItemList,
};

/** Makes our objects pass `instanceof` for the scope's own classes, where it has them. */
export function inheritFromScope(scope: object): void {
  for (const [name, { prototype }] of Object.entries(TRANSFER_CLASSES)) {
    Object.defineProperty(prototype, Symbol.toStringTag, { value: name, configurable: true });
    const inherited = Reflect.get(scope, name)?.prototype;
    // This does nothing if the scope's class is ours.
    if (inherited) Reflect.setPrototypeOf(prototype, inherited);
  }
}
