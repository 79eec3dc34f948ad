import { globalScope, type Scope } from './scope.ts';

/** A click that can be cancelled. It has no `view`, since Vitest's `window` is not jsdom's. */
export function createClick(page: Document, bubbles: boolean): MouseEvent {
  try {
    return new MouseEvent('click', { bubbles, cancelable: true });
  } catch {
    // IE and old WebKit have no such constructor.
    const click = page.createEvent('MouseEvents');
    // prettier-ignore
    click.initMouseEvent('click', bubbles, true, page.defaultView!, 0, 0, 0, 0, 0, false, false, false, false, 0, null);
    return click;
  }
}

/** Clicks an element the way that every engine since IE 9 can. False if a listener cancelled it. */
export function dispatchClick(element: Element, bubbles: boolean): boolean {
  return element.dispatchEvent(createClick(element.ownerDocument, bubbles));
}

/** Whether links honour `download`. iOS 10.3 to 12 has the property and ignores it. */
export function honoursDownload({ document, navigator }: Scope = globalScope): boolean {
  return (
    'download' in document.createElement('a') && !/\(iP.* OS (\d|1[0-2])_/.test(navigator.userAgent)
  );
}
