import type { Patcher } from '../../feature.ts';

export interface Interceptor<T> {
  /** Gets each value before the engine does. `write` passes one on, now or later. */
  set(element: T, url: string, write: (url: string) => void): void;
  /** What to report in the place of the engine's value. */
  get?(element: T, actual: string): string;
}

/** Steps between an element's URL attribute and scripts, both as a property and in `setAttribute`. */
export function intercept<T extends Element>(
  patch: Patcher,
  prototype: T,
  name: string,
  interceptor: Interceptor<T>,
): void {
  // Engines before 2015 keep such properties on each element, out of a polyfill's reach.
  const { get, set } = Object.getOwnPropertyDescriptor(prototype, name) || {};
  if (get && set) {
    patch.accessor(
      prototype,
      name,
      function () {
        const actual: string = get.call(this);
        return interceptor.get ? interceptor.get(this, actual) : actual;
      },
      function (value) {
        const text = String(value);
        // The value itself goes on where it can, since it may be a trusted type.
        interceptor.set(this, text, (url) => set.call(this, url === text ? value : url));
      },
    );
  }

  const own = Object.getOwnPropertyDescriptor(prototype, 'setAttribute')?.value;
  patch.define(
    prototype,
    'setAttribute',
    function setAttribute(this: T, key: string, value: unknown) {
      const underlying = own || Object.getPrototypeOf(prototype).setAttribute;
      if (String(key).toLowerCase() !== name) return underlying.apply(this, arguments);
      const text = String(value);
      interceptor.set(this, text, (url) => underlying.call(this, key, url === text ? value : url));
    },
  );
}

/** Listens on the way down, before the page's own handlers, until `uninstall()`. */
export function capture(
  patch: Patcher,
  target: EventTarget,
  type: string,
  listener: (event: Event) => void,
): void {
  target.addEventListener(type, listener, true);
  patch.onUndo(() => target.removeEventListener(type, listener, true));
}
