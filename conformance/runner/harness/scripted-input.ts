// Clicks and picks by script, for an app's case in an engine where the host cannot.
import type { PreparedFile } from '../protocol.ts';
import { scope } from './natives.ts';

function dispatch(element: Element, kind: 'MouseEvent' | 'Event', type: string): void {
  let event: Event;
  try {
    event = new scope[kind](type, { bubbles: true, cancelable: true });
  } catch {
    // IE and old WebKit have no event constructors.
    event = document.createEvent(kind);
    event.initEvent(type, true, true);
  }
  element.dispatchEvent(event);
}

export function clickByScript(element: Element): void {
  // A person cannot click a disabled control, but some engines let a script.
  if ((element as HTMLButtonElement).disabled) return;
  dispatch(element, 'MouseEvent', 'mousedown');
  (element as HTMLElement).focus?.();
  dispatch(element, 'MouseEvent', 'mouseup');
  dispatch(element, 'MouseEvent', 'click');
}

function fileOf({ name, type, bytes, lastModified }: PreparedFile): Blob {
  const view = new Uint8Array(bytes);
  // The Blob of IE 10 refuses a view, and that of happy-dom 21 stringifies the page's ArrayBuffers.
  const parts = [new Blob([new ArrayBuffer(0)]).size ? view : view.buffer];
  try {
    return new File(parts, name, { type, lastModified });
  } catch {
    // IE has no File constructor.
    return Object.defineProperties(new Blob(parts, { type }), {
      name: { value: name },
      lastModified: { value: lastModified },
    });
  }
}

export function pickByScript(input: HTMLInputElement, prepared: PreparedFile[]): void {
  const files = prepared.map(fileOf);
  try {
    const transfer = new DataTransfer();
    files.forEach((file) => transfer.items.add(file as File));
    input.files = transfer.files;
  } catch {
    // Without a real FileList, the input's form will not send the files.
    Object.defineProperty(files, 'item', { value: (index: number) => files[index] ?? null });
    Object.defineProperty(input, 'files', { value: files, configurable: true });
  }
  dispatch(input, 'Event', 'input');
  dispatch(input, 'Event', 'change');
}
