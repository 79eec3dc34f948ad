import type { Scope } from '../../../adapters/platform/scope.ts';
import { filesWithPaths, toTree, type TestFiles, type TreeNode } from './file-tree.ts';
import { isDisabled, isFileInput, selectFiles, wantsFolder } from './file-list.ts';
import { createTransfer, dispatchWith, isEditable, itemsOf, scopeOf } from './transfer-events.ts';

/** The files that an input takes from a drop; undefined if it refuses the drop. */
function filesForInput(input: HTMLInputElement, nodes: TreeNode[]): File[] | undefined {
  if (isDisabled(input)) return undefined;
  const isSingle = nodes.length === 1;
  if (wantsFolder(input)) return isSingle && nodes[0]!.children ? filesWithPaths(nodes) : undefined;
  return isSingle || input.multiple ? nodes.map(({ file }) => file) : undefined;
}

function createDragEvent(scope: Scope, target: EventTarget, type: string): Event {
  const box = (target as Partial<Element>).getBoundingClientRect?.();
  return new (scope.DragEvent ?? scope.MouseEvent)(type, {
    bubbles: true,
    cancelable: type !== 'dragleave',
    composed: true,
    clientX: box ? box.left + box.width / 2 : 0,
    clientY: box ? box.top + box.height / 2 : 0,
  });
}

/**
 * Drags files from the desktop onto `target` and lets go, with the events that Chromium fires.
 * Resolves to whether `drop` was fired. As in a browser, that takes a file input, an editable
 * element or a listener that cancels `dragover`.
 *
 * @example
 * await dropFiles(screen.getByText('Drop here'), [new File(['1,2'], 'reports/may.csv')]);
 */
export async function dropFiles(target: EventTarget, files: TestFiles): Promise<boolean> {
  const scope = scopeOf(target, 'drop files');
  const nodes = toTree(scope, files, 'drop files');
  const data = itemsOf(scope, nodes);

  /** Resolves to the `dropEffect` that the listeners leave, if they cancel the event. */
  async function fire(type: string, dropEffect: string): Promise<string | undefined> {
    const transfer = createTransfer(scope, data, type === 'drop' ? 'read-only' : 'protected');
    Object.assign(transfer, { dropEffect, effectAllowed: 'all' });
    const event = createDragEvent(scope, target, type);
    return (await dispatchWith(target, event, 'dataTransfer', transfer))
      ? undefined
      : transfer.dropEffect;
  }

  await fire('dragenter', 'copy');
  let effect = await fire('dragover', 'copy');
  if (isFileInput(target)) effect ??= filesForInput(target, nodes) ? 'copy' : 'none';
  else if (isEditable(target)) effect ??= 'copy';

  // The page ignored the drag. Chromium would open the file, and fires no more events.
  if (!effect) return false;
  if (effect === 'none') {
    await fire('dragleave', effect);
    return false;
  }

  const isHandled = await fire('drop', effect);
  if (!isHandled && isFileInput(target)) {
    const taken = filesForInput(target, nodes);
    if (taken) selectFiles(scope, target, taken);
  }
  return true;
}
