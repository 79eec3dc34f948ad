import { toTree, type TestFiles } from './file-tree.ts';
import { createTransfer, dispatchWith, isEditable, itemsOf, scopeOf } from './transfer-events.ts';

/**
 * Pastes files into `target`, with the events that Chromium fires: `paste`, then `beforeinput` and
 * `input` if the target is editable and no listener cancels. Nothing is inserted into the document.
 *
 * @example
 * await pasteFiles(screen.getByRole('textbox'), new File([png], 'image.png', { type: 'image/png' }));
 */
export async function pasteFiles(target: EventTarget, files: TestFiles): Promise<void> {
  const scope = scopeOf(target, 'paste files');
  // A pasted picture is not on disk, so only a folder has an entry and a handle.
  const data = itemsOf(scope, toTree(scope, files, 'paste files')).map((item) =>
    item.entry?.isDirectory ? item : { type: item.type, file: item.file },
  );
  const init = { bubbles: true, cancelable: true, composed: true };

  function fire(event: Event, member: 'clipboardData' | 'dataTransfer'): Promise<boolean> {
    const transfer = createTransfer(scope, data, 'read-only');
    transfer.effectAllowed = 'uninitialized';
    return dispatchWith(target, event, member, transfer);
  }

  async function fireInput(type: string, cancelable: boolean): Promise<boolean> {
    const event = new scope.InputEvent(type, { ...init, cancelable, inputType: 'insertFromPaste' });
    // Only rich text editors get the files with this event.
    const isTextField = /^(input|textarea)$/.test((target as Element).localName);
    return isTextField ? target.dispatchEvent(event) : fire(event, 'dataTransfer');
  }

  const paste = new (scope.ClipboardEvent ?? scope.Event)('paste', init);
  if (!(await fire(paste, 'clipboardData')) || !isEditable(target)) return;
  if (await fireInput('beforeinput', true)) await fireInput('input', false);
}
