import { platformError } from '../../../adapters/platform/errors.ts';
import { readContent } from './content.ts';
import type { Operation } from './database.ts';
import { mediaTypeOf } from './media-type.ts';
import { fullPathOf, isRoot, nameOf, parentOf, type Path } from './path.ts';
import type { StoredNode } from './schema.ts';
import {
  absence,
  addNode,
  checkEmpty,
  checkKind,
  checkNames,
  childrenOf,
  deleteTree,
  find,
  lookUp,
  refusal,
  rootRefusal,
  touch,
} from './tree.ts';

export interface Flags {
  create?: boolean;
  /** With `create`: fail if the entry exists. */
  exclusive?: boolean;
}

export function stat(path: Path): Operation<StoredNode> {
  return {
    action: `look up ${fullPathOf(path)}`,
    run: (transaction, finish) => find(transaction, path, finish),
  };
}

export function open(
  path: Path,
  isDirectory: boolean,
  { create, exclusive }: Flags,
): Operation<void> {
  return {
    action: `${create ? 'create' : 'open'} ${fullPathOf(path)}`,
    writes: create,
    run(transaction) {
      checkNames(path);
      if (create && isRoot(path)) throw rootRefusal();
      lookUp(transaction, path, (node, parent, nearest) => {
        if (node) {
          const isTaken = create && exclusive;
          if (!isTaken || !isDirectory) checkKind(node, isDirectory, path);
          if (isTaken) throw refusal('it exists, and "exclusive" is set');
          return;
        }
        if (!create) throw absence(path);
        if ((parent || isDirectory) && !nearest!.isDirectory) {
          throw platformError('TypeMismatchError', `${nearest!.name} is a file`);
        }
        if (!parent) throw absence(parentOf(path));
        addNode(transaction, parent, nameOf(path), isDirectory);
      });
    },
  };
}

/** The size of a file that is about to be written. */
export function measure(path: Path): Operation<number> {
  return {
    action: `write to ${fullPathOf(path)}`,
    run: (transaction, finish) =>
      find(transaction, path, ({ isDirectory, size }) => {
        if (isDirectory) throw platformError('InvalidStateError', 'it is now a directory');
        finish(size);
      }),
  };
}

export function list(path: Path): Operation<StoredNode[]> {
  return {
    action: `list ${fullPathOf(path)}`,
    run: (transaction, finish) =>
      find(transaction, path, (node) => {
        checkKind(node, true, path);
        childrenOf(transaction, node.id, finish);
      }),
  };
}

/** Copies a file's current content into a File, which later writes do not change. */
export function snapshot(path: Path): Operation<File> {
  return {
    action: `read ${fullPathOf(path)}`,
    run: (transaction, finish) =>
      find(transaction, path, (node) => {
        readContent(transaction, node, (parts) => {
          const options = { type: mediaTypeOf(node.name), lastModified: node.modified };
          finish(new transaction.scope.File(parts, node.name, options));
        });
      }),
  };
}

export function remove(path: Path, recursively: boolean): Operation<void> {
  return {
    action: `remove ${fullPathOf(path)}`,
    writes: true,
    run(transaction) {
      if (isRoot(path)) throw refusal('it is the root');
      lookUp(transaction, path, (node, parent) => {
        if (!node) throw absence(path);
        const proceed = (): void => {
          deleteTree(transaction, node);
          touch(transaction, parent!);
        };
        if (recursively) proceed();
        else checkEmpty(transaction, node, path, proceed);
      });
    },
  };
}

/** The sum of the sizes of all files. */
export function usage(): Operation<number> {
  return {
    action: 'measure the file system',
    run: (transaction, finish) =>
      transaction.after(transaction.nodes.getAll(), (nodes: StoredNode[]) =>
        finish(nodes.reduce((sum, { size }) => sum + size, 0)),
      ),
  };
}
