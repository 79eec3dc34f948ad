// The read-only File and Directory Entries API, which `webkitGetAsEntry` returns.
// https://wicg.github.io/entries-api/
import { platformError } from '../../../adapters/platform/errors.ts';
import { nextTask } from '../node.ts';
import type { TreeNode } from './file-tree.ts';

type Callback<T> = ((value: T) => void) | undefined;

/** Chromium's limit. It exposes apps that call `readEntries` only once. */
const BATCH_SIZE = 100;

function callLater<T>(callback: Callback<T>, value: T): void {
  void nextTask().then(() => callback?.(value));
}

export class Entry {
  readonly isFile: boolean = this instanceof FileEntry;
  readonly isDirectory: boolean = !this.isFile;
  readonly name: string;
  readonly fullPath: string;
  readonly filesystem: { name: string; root: Entry };
  protected readonly parent: Entry;

  constructor(path: string, parent?: Entry) {
    this.name = path.slice(path.lastIndexOf('/') + 1);
    this.fullPath = `/${path}`;
    this.filesystem = parent?.filesystem ?? { name: 'Isolated', root: this };
    this.parent = parent ?? this;
  }

  getParent(onEntry?: Callback<Entry>): void {
    callLater(onEntry, this.parent);
  }
}

class FileEntry extends Entry {
  private readonly content: File;

  constructor({ path, file }: TreeNode, parent: Entry) {
    super(path, parent);
    this.content = file;
  }

  file(onFile: Callback<File>): void {
    callLater(onFile, this.content);
  }
}

class DirectoryEntry extends Entry {
  readonly children: Entry[];

  constructor(path: string, children: TreeNode[], parent?: Entry) {
    super(path, parent);
    this.children = children.map((node) =>
      node.children
        ? new DirectoryEntry(node.path, node.children, this)
        : new FileEntry(node, this),
    );
  }

  createReader(): { readEntries(onEntries: Callback<Entry[]>): void } {
    const unread = this.children.slice();
    return { readEntries: (onEntries) => callLater(onEntries, unread.splice(0, BATCH_SIZE)) };
  }

  getFile(path = '', _flags?: object, onEntry?: Callback<Entry>, onError?: Callback<Error>): void {
    this.find(path, FileEntry, onEntry, onError);
  }

  getDirectory(
    path = '',
    _flags?: object,
    onEntry?: Callback<Entry>,
    onError?: Callback<Error>,
  ): void {
    this.find(path, DirectoryEntry, onEntry, onError);
  }

  private find(
    path: string,
    Kind: typeof FileEntry | typeof DirectoryEntry,
    onEntry: Callback<Entry>,
    onError: Callback<Error>,
  ): void {
    const start = path.startsWith('/') ? this.filesystem.root : this;
    const entry = path.split('/').reduce<Entry | undefined>((folder, name) => {
      if (name === '' || name === '.') return folder;
      if (!(folder instanceof DirectoryEntry)) return undefined;
      return name === '..' ? folder.parent : folder.children.find((child) => child.name === name);
    }, start);

    if (entry instanceof Kind) return callLater(onEntry, entry);
    const error = entry
      ? platformError('TypeMismatchError', `Cannot open "${path}": it is another kind of entry`)
      : platformError('NotFoundError', `Cannot open "${path}": it was not dropped`);
    callLater(onError, error);
  }
}

/** The entries of dropped files and folders, one for each of `nodes`. */
export function createEntries(nodes: TreeNode[]): Entry[] {
  return new DirectoryEntry('', nodes).children;
}
