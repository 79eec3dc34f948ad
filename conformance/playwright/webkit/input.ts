import type { Page } from 'playwright-core';

/** A key that submits a form may take its document away before Playwright can release it there. */
export function letKeysNavigate(page: Page): void {
  for (const owner of [page.keyboard, page.mainFrame()]) {
    const press = owner.press.bind(owner) as (...args: unknown[]) => Promise<void>;
    owner.press = (...args: unknown[]) =>
      press(...args).catch((error) => {
        if (!error.message.includes('Execution context was destroyed')) throw error;
      });
  }
}

/**
 * Runs in the page. Playwright can only dispatch events there, so this does what WebKit does after
 * a real one: a press moves the focus, and keys edit.
 */
export function addDefaultActions(): void {
  const FOCUSABLE =
    'a[href], button, input, select, textarea, summary, [tabindex], [contenteditable]';

  function moveFocus(from: Element, step: number): void {
    const stops = [...document.querySelectorAll<HTMLElement>(FOCUSABLE)].filter(
      (one) =>
        one === from ||
        (one.tabIndex >= 0 && !one.matches(':disabled') && one.getClientRects().length),
    );
    const next = stops[stops.indexOf(from as HTMLElement) + step];
    next?.focus();
    if (next instanceof HTMLInputElement) next.select();
  }

  function afterKey({ key, shiftKey, ctrlKey, metaKey }: KeyboardEvent, target: HTMLElement): void {
    const move = (direction: string, unit: string): void =>
      getSelection()!.modify(shiftKey ? 'extend' : 'move', direction, unit);
    const isEditable = target.matches(':read-write');
    const actions: Record<string, () => unknown> = {
      Backspace: () => document.execCommand('delete'),
      Delete: () => document.execCommand('forwardDelete'),
      ArrowLeft: () => move('left', ctrlKey ? 'word' : 'character'),
      ArrowRight: () => move('right', ctrlKey ? 'word' : 'character'),
      ArrowUp: () => move('backward', 'line'),
      ArrowDown: () => move('forward', 'line'),
      Home: () => move('backward', 'lineboundary'),
      End: () => move('forward', 'lineboundary'),
      Tab: () => moveFocus(target, shiftKey ? -1 : 1),
      Escape: () => document.querySelector<HTMLDialogElement>('dialog:modal')?.requestClose(),
      Enter: () => !isEditable && target.matches('a[href]') && target.click(),
      a: () => (ctrlKey || metaKey) && document.execCommand('selectAll'),
    };
    actions[key]?.();
  }

  function afterPress(_: Event, target: HTMLElement): void {
    const focusable = target.closest<HTMLElement>(FOCUSABLE);
    if (focusable) focusable.focus({ preventScroll: true });
    else (document.activeElement as HTMLElement | null)?.blur();
  }

  for (const [type, act] of Object.entries({ keydown: afterKey, mousedown: afterPress })) {
    // A microtask runs once the script that dispatched the event has ended, and so all its listeners.
    const listener = (event: Event): void => {
      const target = event.composedPath()[0] as HTMLElement;
      queueMicrotask(() => event.defaultPrevented || act(event as KeyboardEvent, target));
    };
    addEventListener(type, listener, true);
  }
}
