import type { Scope } from '../../../adapters/platform/scope.ts';
import { nextTask } from '../node.ts';
import { inheritFromScope, Transfer } from './data-transfer.ts';
import { createEntries } from './entries.ts';
import { isDisabled } from './file-list.ts';
import type { TreeNode } from './file-tree.ts';
import { createHandle } from './handles.ts';
import { TransferItemList, type ItemData, type Mode } from './transfer-items.ts';

/** The window of an element, a document or a window. `action` starts the message of an error. */
export function scopeOf(target: EventTarget, action: string): Scope {
  const { ownerDocument = target, document } = Object(target);
  const scope = (document ?? ownerDocument ?? target)?.defaultView;
  if (scope) return scope;
  throw new TypeError(`Cannot ${action}: the target must be an element, a document or a window`);
}

export function itemsOf(scope: Scope, nodes: TreeNode[]): ItemData[] {
  const entries = createEntries(nodes);
  return nodes.map((node, index) => ({
    type: node.file.type,
    file: node.file,
    entry: entries[index],
    handle: createHandle(scope, node),
  }));
}

/**
 * The DataTransfer of one event. It is ours in real browsers too, because one that a script
 * constructs there holds no folders, is never protected, and ignores `dropEffect`.
 */
export function createTransfer(scope: Scope, data: ItemData[], mode: Mode): Transfer {
  inheritFromScope(scope);
  const transfer = new Transfer();
  transfer._items = new TransferItemList(scope, mode);
  for (const one of data) transfer._items._append(one);
  return transfer;
}

/**
 * Dispatches an event in a task of its own, and resolves to false if it was cancelled. As in a
 * browser, the data stays readable through the listeners' microtasks and is gone by the next task.
 */
export async function dispatchWith(
  target: EventTarget,
  event: Event,
  member: 'dataTransfer' | 'clipboardData',
  transfer: Transfer,
): Promise<boolean> {
  // Scheduled first, so that it runs before any timer that a listener sets.
  const emptied = nextTask().then(() => transfer._items._splice(0, transfer._items.length));
  // Enumerable, since jQuery-style libraries such as TinyMCE copy an event with `for…in`.
  Object.defineProperty(event, member, { value: transfer, configurable: true, enumerable: true });
  target.dispatchEvent(event);
  await emptied;
  return !event.defaultPrevented;
}

/** Whether a person can type into the target. */
export function isEditable(target: EventTarget): boolean {
  const { localName, type, readOnly } = target as HTMLInputElement;
  if (localName === 'textarea' || localName === 'input') {
    const takesText = /^(textarea|text|search|url|tel|email|password|number)$/.test(type);
    return takesText && !readOnly && !isDisabled(target as Element);
  }
  // jsdom has no `isContentEditable`.
  const host = (target as Partial<Element>).closest?.('[contenteditable]');
  return !!host && host.getAttribute('contenteditable') !== 'false';
}
