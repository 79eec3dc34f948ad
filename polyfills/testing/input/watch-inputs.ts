import type { Scope } from '../../../adapters/platform/scope.ts';
import { awaitEnd, pathFrom } from '../capture/watch-clicks.ts';
import { wrapMethod, type Wrapper } from '../capture/wrap-method.ts';
import { isHappyDOM } from '../dom-internals.ts';
import { isDisabled, isFileInput } from './file-list.ts';

/**
 * Calls `onOpen` in place of the dialog whenever a click opens a file input, attached or not.
 * Returns a function that stops watching.
 */
export function watchInputClicks(
  scope: Scope,
  onOpen: (input: HTMLInputElement) => void,
): () => void {
  const stops: (() => void)[] = [];

  function afterClick(input: unknown, click: Event): void {
    // happy-dom's windows share their prototypes.
    const isOurs = isFileInput(input) && input.ownerDocument === scope.document;
    if (!isOurs || stops.length === 0 || click.defaultPrevented || isDisabled(input)) return;
    click.preventDefault();
    onOpen(input);
  }

  /** A browser opens its real dialog unless the click is cancelled while it is being dispatched. */
  function awaitClick(input: unknown, isAwaited: (click: Event) => boolean): void {
    // happy-dom 21 runs `onclick` after all listeners, so there we wait for `dispatchEvent` to return.
    if (!isFileInput(input) || isHappyDOM(scope)) return;
    stops.push(awaitEnd(pathFrom(input), isAwaited, (click) => afterClick(input, click)));
  }

  // A person's click calls no method, and neither does the click that a label passes on.
  function onClick(event: Event): void {
    if (!(event instanceof scope.MouseEvent)) return;
    const path = event.composedPath();
    awaitClick(path[0], (one) => one === event);
    path.forEach(awaitControl);
  }
  // In jsdom, the click that a label passes on does not leave its shadow root or detached tree.
  function awaitControl(label: EventTarget): void {
    const { control } = label as Partial<HTMLLabelElement>;
    awaitClick(control, (one) => one.target === control);
  }
  scope.addEventListener('click', onClick, true);
  stops.push(() => scope.removeEventListener('click', onClick, true));

  // The window never sees a click on a detached input, or inside a closed shadow root.
  const click: Wrapper<HTMLInputElement, []> = (input, proceed) => {
    let own: Event | undefined;
    awaitClick(input, (event) => (own ??= event) === event);
    return proceed();
  };
  const dispatchEvent: Wrapper<HTMLInputElement, [Event]> = (input, proceed, event) => {
    const isNewClick =
      event instanceof scope.MouseEvent && event.type === 'click' && !event.eventPhase;
    if (!isNewClick) return proceed(event);
    awaitClick(input, (one) => one === event);
    const result = proceed(event);
    afterClick(input, event);
    return result;
  };
  const { prototype } = scope.HTMLInputElement;
  stops.push(
    wrapMethod(prototype, 'click', click),
    wrapMethod(prototype, 'dispatchEvent', dispatchEvent),
    wrapMethod(scope.HTMLLabelElement.prototype, 'click', (label, proceed) => {
      awaitControl(label);
      return proceed();
    }),
  );

  return () => stops.splice(0).forEach((stop) => stop());
}
