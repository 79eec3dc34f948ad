import { copyContent } from './content.ts';
import type { Operation } from './database.ts';
import { fullPathOf, isRoot, isWithin, parentOf, type Path } from './path.ts';
import { emptyNode, type StoredNode } from './schema.ts';
import type { Transaction } from './transaction.ts';
import {
  absence,
  checkEmpty,
  checkKind,
  checkNames,
  childrenOf,
  deleteTree,
  lookUp,
  refusal,
  touch,
} from './tree.ts';

const lowered = (path: Path): Path => path.map((name) => name.toLowerCase());

function copyTree(transaction: Transaction, node: StoredNode, parent: number, name: string): void {
  const copy = { ...emptyNode(parent, name, node.isDirectory), size: node.size };
  transaction.after(transaction.nodes.add(copy) as IDBRequest<number>, (id) => {
    if (!node.isDirectory) return copyContent(transaction, node.id, id);
    childrenOf(transaction, node.id, (children) => {
      for (const child of children) copyTree(transaction, child, id, child.name);
    });
  });
}

/** Moves or copies an entry. It may replace a file with a file, and an empty directory with a directory. */
export function transfer(
  verb: 'move' | 'copy',
  isDirectory: boolean,
  from: Path,
  to: Path,
): Operation<void> {
  const name = to[to.length - 1]!;
  return {
    action: `${verb} ${fullPathOf(from)} to ${fullPathOf(to)}`,
    writes: true,
    run(transaction) {
      checkNames(to);
      if (isRoot(from)) throw refusal('it is the root');
      if (isWithin(to, from)) throw refusal('that is the entry itself, or lies inside it');
      // Chromium 156 ignores case in this check, although its file names are case-sensitive.
      if (isDirectory && to.length > from.length + 1 && isWithin(lowered(to), lowered(from))) {
        throw refusal('that would lie inside it, but for the case of a name');
      }

      lookUp(transaction, from, (node, oldParent) => {
        if (!node) throw absence(from);
        lookUp(transaction, to, (occupant, parent) => {
          if (!parent) throw absence(parentOf(to));
          checkKind(parent, true, parentOf(to));
          const place = (): void => {
            if (occupant) deleteTree(transaction, occupant);
            touch(transaction, parent);
            if (verb === 'copy') return copyTree(transaction, node, parent.id, name);
            transaction.nodes.put({ ...node, parent: parent.id, name });
            touch(transaction, oldParent!);
          };
          if (!occupant) return place();
          if (occupant.isDirectory !== node.isDirectory) {
            throw refusal('a file and a directory cannot replace each other');
          }
          checkEmpty(transaction, occupant, to, place);
        });
      });
    },
  };
}
