import { after, PrivatePromise } from './natives.ts';

const DEFAULT_TIMEOUT = 5000;
const INTERVAL = 20;
const { now } = Date;

/** Waits for an element. It polls, since the oldest engines have no MutationObserver. */
export function find<E extends Element>(
  selector: string,
  { timeout = DEFAULT_TIMEOUT } = {},
): Promise<E> {
  const deadline = now() + timeout;
  return new PrivatePromise((resolve, reject) => {
    (function look(): void {
      const element = document.querySelector<E>(selector);
      if (element) resolve(element);
      else if (now() < deadline) after(INTERVAL, look);
      else
        reject(new Error(`Cannot find ${selector}: no such element appeared within ${timeout} ms`));
    })();
  });
}
