/** Clicks an element the way that every engine since IE 9 can. False if a listener cancelled it. */
export function dispatchClick(element: Element, bubbles: boolean): boolean {
  const page = element.ownerDocument;
  const click = page.createEvent('MouseEvents');
  // prettier-ignore
  click.initMouseEvent('click', bubbles, true, page.defaultView!, 0, 0, 0, 0, 0, false, false, false, false, 0, null);
  return element.dispatchEvent(click);
}
