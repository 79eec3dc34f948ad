import type { Dialog, Page } from 'playwright-core';
import { emitOn } from './events.ts';

const BINDING = '__blobwrightLeaving';

/**
 * Runs in the page, whose dialogs Playwright replaces with a request to itself. If a policy forbids
 * that request, Playwright would answer as if the dialog had been dismissed.
 */
function refuseUnheardDialogs(engine: string): void {
  for (const name of ['alert', 'confirm', 'prompt'] as const) {
    const ask = window[name];
    const value = (...args: string[]): unknown => {
      const { prototype } = XMLHttpRequest;
      const { send } = prototype;
      let wasAsked = false;
      prototype.send = function (body) {
        send.call(this, body);
        wasAsked = this.status === 200;
      };
      const answer = ask(...args);
      prototype.send = send;
      if (wasAsked) return answer;
      throw new Error(
        `Cannot show ${name}() on ${engine}: the page's policy forbids it to reach Playwright`,
      );
    };
    Object.defineProperty(window, name, { value, writable: true });
  }
}

/** Runs in the page. Nothing could answer WebKit's own question, so its listeners get a copy. */
function leaveWithoutAsking(binding: string): void {
  const leave = (event: Event): void => {
    if (!event.isTrusted) return;
    event.stopImmediatePropagation();
    const copy = document.createEvent('BeforeUnloadEvent');
    copy.initEvent('beforeunload', false, true);
    if (!dispatchEvent(copy) || copy.returnValue) Reflect.get(window, binding)();
  };
  addEventListener('beforeunload', leave, true);
}

export async function mendDialogs(engine: string, page: Page): Promise<void> {
  const question: Dialog = {
    type: () => 'beforeunload',
    page: () => page,
    message: () => '',
    defaultValue: () => '',
    async accept() {},
    async dismiss() {
      throw new Error(`Cannot dismiss a beforeunload dialog on ${engine}: the page always leaves`);
    },
  };
  await page.exposeFunction(BINDING, () => emitOn(page, 'dialog', question));
  await page.addInitScript(leaveWithoutAsking, BINDING);
  await page.addInitScript(refuseUnheardDialogs, engine);
}
