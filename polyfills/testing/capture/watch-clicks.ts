import type { Scope } from '../../../adapters/platform/scope.ts';
import { wrapMethod, type Wrapper } from './wrap-method.ts';

/** Gets a click on a link after the page's last listener, when it can still be cancelled. */
export type LinkListener = (link: HTMLAnchorElement, click: Event) => void;

function isLink(target: EventTarget): target is HTMLAnchorElement {
  const { localName } = target as Partial<Element>;
  return localName === 'a' || localName === 'area';
}

const isDownloadLink = (target: EventTarget): boolean =>
  isLink(target) && target.hasAttribute('download');

/** Where an event goes next, through slots and out of shadow trees. */
function parentOf(node: Node): Node | null | undefined {
  if (node.nodeType === node.DOCUMENT_FRAGMENT_NODE) return (node as Partial<ShadowRoot>).host;
  return (node as Partial<Element>).assignedSlot ?? node.parentNode;
}

/** The event path of a click on `target`. */
export function pathFrom(target: Node): EventTarget[] {
  const path: EventTarget[] = [];
  let node: Node | null | undefined = target;
  while (node) {
    path.push(node);
    node = parentOf(node);
  }
  const view = (path[path.length - 1] as Partial<Document>).defaultView;
  return view ? [...path, view] : path;
}

/**
 * Waits for the end of one click: the page's listeners may still cancel it, or fill in the link.
 * Ours are added last, so they run after those on each node. Returns a function that stops waiting.
 */
export function awaitEnd(
  path: EventTarget[],
  isAwaited: (click: Event) => boolean,
  onEnd: (click: Event) => void,
): () => void {
  let hasEnded = false;
  function end(click: Event): void {
    if (!hasEnded) onEnd(click);
    hasEnded = true;
  }
  function onCapture(click: Event): void {
    if (!isAwaited(click)) return;
    // After this call no listener of ours would run.
    click.stopImmediatePropagation = () => {
      Object.getPrototypeOf(click).stopImmediatePropagation.call(click);
      end(click);
    };
    if (click.cancelBubble) end(click);
  }
  function onBubble(click: Event): void {
    if (!isAwaited(click)) return;
    const isLast = !click.bubbles || click.currentTarget === click.composedPath().pop();
    if (isLast || click.cancelBubble) end(click);
  }

  for (const target of path) {
    target.addEventListener('click', onCapture, true);
    target.addEventListener('click', onBubble);
  }
  return () => {
    for (const target of path) {
      target.removeEventListener('click', onCapture, true);
      target.removeEventListener('click', onBubble);
    }
  };
}

/** file-saver's click cannot be cancelled, so the browser would download the file. This copy can. */
function cancelableCopy(scope: Scope, click: Event): MouseEvent {
  const { bubbles, composed } = click;
  return new scope.MouseEvent('click', { bubbles, composed, cancelable: true });
}

/**
 * Tells `listener` of each click on a link, by the user or a script, in the document or not, until
 * the result is called.
 */
export function watchClicks(scope: Scope, listener: LinkListener): () => void {
  const { document, Element, HTMLAnchorElement, HTMLElement, MouseEvent } = scope;

  function watch(path: EventTarget[], isAwaited: (click: Event) => boolean): () => void {
    const link = path.find(isLink);
    // happy-dom's windows share their prototypes.
    if (link?.ownerDocument !== document) return () => {};
    return awaitEnd(path, isAwaited, (click) => listener(link, click));
  }

  // A listener may click another link, so only the innermost of the clicks under way is awaited.
  let depth = 0;
  function watchDuring<Result>(target: Node, dispatch: () => Result): Result {
    const ownDepth = ++depth;
    const stop = watch(pathFrom(target), () => depth === ownDepth);
    try {
      return dispatch();
    } finally {
      stop();
      depth--;
    }
  }

  const isClick = (event: Event): boolean => event instanceof MouseEvent && event.type === 'click';
  const dispatchOnElement = Element.prototype.dispatchEvent;

  const click: Wrapper<Element, []> = (target, proceed) => watchDuring(target, proceed);
  const dispatchEvent: Wrapper<Element, [Event]> = (target, proceed, event) => {
    if (!isClick(event)) return proceed(event);
    if (event.eventPhase) {
      // happy-dom passes a click on by this method, and would follow the link before the end.
      return isDownloadLink(target) ? dispatchOnElement.call(target, event) : proceed(event);
    }
    const needsCopy = !event.cancelable && pathFrom(target).some(isDownloadLink);
    const sent = needsCopy ? cancelableCopy(scope, event) : event;
    return watchDuring(target, () => proceed(sent)) || needsCopy;
  };

  // A user's click calls no method, but it passes the window first.
  let stopAwaiting: (() => void) | undefined;
  function onClick(event: Event): void {
    if (depth > 0 || !isClick(event)) return;
    stopAwaiting?.();
    stopAwaiting = watch(event.composedPath(), (other) => other === event);
  }
  scope.addEventListener('click', onClick, true);

  // Links may have methods of their own: a test's spy, or happy-dom's way of following them.
  const unwraps = [
    wrapMethod(HTMLAnchorElement.prototype, 'click', click),
    wrapMethod(HTMLAnchorElement.prototype, 'dispatchEvent', dispatchEvent),
    wrapMethod(HTMLElement.prototype, 'click', click),
    wrapMethod(Element.prototype, 'dispatchEvent', dispatchEvent),
  ];
  return () => {
    for (const unwrap of unwraps) unwrap();
    scope.removeEventListener('click', onClick, true);
    stopAwaiting?.();
  };
}
