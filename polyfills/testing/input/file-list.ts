import type { Scope } from '../../../adapters/platform/scope.ts';
import { isSimulatedDOM } from '../../../adapters/platform/simulated-dom.ts';
import { jsdomImpl } from '../dom-internals.ts';

/** A real FileList, which can be assigned to the `files` of an input. */
export function createFileList(scope: Scope, files: File[]): FileList {
  if (!isSimulatedDOM(scope)) {
    const transfer = new scope.DataTransfer();
    for (const file of files) transfer.items.add(file);
    return transfer.files;
  }

  // Not `createElement`, which tests often mock.
  const input = scope.document.createElementNS('http://www.w3.org/1999/xhtml', 'input');
  input.setAttribute('type', 'file');
  const list = (input as HTMLInputElement).files!;
  // happy-dom's FileList is an array. jsdom's wraps an array of implementation objects.
  const array = Array.isArray(list) ? list : jsdomImpl<unknown[]>(list);
  if (!array)
    throw new TypeError('Cannot create a FileList: this version of jsdom is not supported');
  for (const file of files) array.push((array !== list && jsdomImpl(file)) || file);
  return list;
}

/** Gives an input its files and fires the events that follow a person's choice. */
export function selectFiles(scope: Scope, input: HTMLInputElement, files: File[]): void {
  if (Object.getOwnPropertyDescriptor(input, 'files')) {
    // Undo an earlier user-event upload, which listens for this, or an earlier fireEvent.change.
    input.value = '';
    Reflect.deleteProperty(input, 'files');
  }
  // Chromium 70 fires the events itself when files are assigned, which the standard does not.
  // https://html.spec.whatwg.org/multipage/input.html#dom-input-files
  let hasFired = false;
  const note = (): boolean => (hasFired = true);
  input.addEventListener('change', note, true);
  input.files = createFileList(scope, files);
  input.removeEventListener('change', note, true);
  if (hasFired) return;
  input.dispatchEvent(new scope.Event('input', { bubbles: true, composed: true }));
  input.dispatchEvent(new scope.Event('change', { bubbles: true }));
}

export function isFileInput(target: unknown): target is HTMLInputElement {
  const { localName, type } = Object(target);
  return localName === 'input' && type === 'file';
}

/** Also by a fieldset, outside its legend. happy-dom's `:disabled` looks only at the control. */
export function isDisabled(control: Element): boolean {
  for (let inner = control, outer; (outer = inner.parentElement); inner = outer) {
    if (outer.matches('fieldset[disabled]') && !inner.matches('legend:first-of-type')) return true;
  }
  return control.hasAttribute('disabled');
}

/** Whether an input asks for a folder. A window from `new JSDOM()` has only the attribute. */
export function wantsFolder(input: HTMLInputElement): boolean {
  return !!input.webkitdirectory || input.hasAttribute('webkitdirectory');
}
