import { platformError } from '../../../adapters/platform/errors.ts';
import { fullPathOf, isValidName, type Path } from './path.ts';
import { emptyNode, NO_PARENT, type StoredNode } from './schema.ts';
import type { Transaction } from './transaction.ts';

type Next<T> = (value: T) => void;

export const refusal = (why: string): Error => platformError('InvalidModificationError', why);

export const rootRefusal = (): Error =>
  platformError('SecurityError', 'the root cannot be changed');

export function absence(path: Path): Error {
  return platformError('NotFoundError', `${fullPathOf(path)} does not exist`);
}

export function checkNames(names: string[]): void {
  const [invalid] = names.filter((name) => !isValidName(name));
  if (invalid) throw refusal(`${JSON.stringify(invalid)} is not a valid name`);
}

export function checkKind(node: StoredNode, isDirectory: boolean, path: Path): void {
  if (node.isDirectory === isDirectory) return;
  const kind = node.isDirectory ? 'directory' : 'file';
  throw platformError('TypeMismatchError', `${fullPathOf(path)} is a ${kind}`);
}

/** Finds the node at a path and its parent, either of which may be missing, and the last node on the way. */
export function lookUp(
  transaction: Transaction,
  path: Path,
  next: (node?: StoredNode, parent?: StoredNode, nearest?: StoredNode) => void,
): void {
  const places = transaction.nodes.index('place');
  const descend = (depth: number, parent?: StoredNode): void =>
    transaction.after(places.get([parent?.id ?? NO_PARENT, path[depth]!]), (node?: StoredNode) => {
      if (depth === path.length - 1) next(node, parent, parent);
      else if (node) descend(depth + 1, node);
      else next(undefined, undefined, parent);
    });
  descend(0);
}

/** Like `lookUp`, for a node that must exist. */
export function find(transaction: Transaction, path: Path, next: Next<StoredNode>): void {
  lookUp(transaction, path, (node) => {
    if (!node) throw absence(path);
    next(node);
  });
}

export function childrenOf(transaction: Transaction, id: number, next: Next<StoredNode[]>): void {
  transaction.after(transaction.nodes.index('place').getAll(transaction.keysOf(id)), next);
}

/** Calls `next` only if the node has no children. */
export function checkEmpty(
  transaction: Transaction,
  node: StoredNode,
  path: Path,
  next: () => void,
): void {
  const firstChild = transaction.nodes.index('place').getKey(transaction.keysOf(node.id));
  transaction.after(firstChild, (id) => {
    if (id) throw refusal(`${fullPathOf(path)} is not empty`);
    next();
  });
}

/** Saves a node, with its modification time set to now. */
export function touch(transaction: Transaction, node: StoredNode): void {
  node.modified = Date.now();
  transaction.nodes.put(node);
}

export function addNode(
  transaction: Transaction,
  parent: StoredNode,
  name: string,
  isDirectory: boolean,
): void {
  transaction.nodes.add(emptyNode(parent.id, name, isDirectory));
  touch(transaction, parent);
}

/** Deletes a node, its content and all below it. */
export function deleteTree(transaction: Transaction, { id, isDirectory }: StoredNode): void {
  transaction.nodes.delete(id);
  if (!isDirectory) transaction.blocks.delete(transaction.keysOf(id));
  else childrenOf(transaction, id, (all) => all.forEach((node) => deleteTree(transaction, node)));
}
