import type { Patcher } from '../../feature.ts';
import { defineWrapper } from '../members.ts';

export interface Interceptor<T> {
  /** Called in place of the setter. Call `write`, now or later, to set the real attribute. */
  set(element: T, url: string, write: (url: string) => void): void;
  /** Called by the getter, to replace the attribute's real value. */
  get?(element: T, actual: string): string;
}

/** Intercepts reads and writes of an element's URL property, and writes through `setAttribute`. */
export function intercept<T extends Element>(
  patch: Patcher,
  prototype: T,
  name: string,
  interceptor: Interceptor<T>,
): void {
  // Before Chrome 43 and Safari 10, DOM properties have no accessors on the prototype to wrap.
  // https://webidl.spec.whatwg.org/#js-attributes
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
        // Pass on the original value if the URL is unchanged, since it may be a Trusted Types
        // object.
        interceptor.set(this, text, (url) => set.call(this, url === text ? value : url));
      },
    );
  }

  const own = Object.getOwnPropertyDescriptor(prototype, 'setAttribute')?.value;
  defineWrapper(patch, prototype, 'setAttribute', function (this: T, key: string, value: unknown) {
    const underlying = own || Object.getPrototypeOf(prototype).setAttribute;
    if (String(key).toLowerCase() !== name) return underlying.apply(this, arguments);
    const text = String(value);
    interceptor.set(this, text, (url) => underlying.call(this, key, url === text ? value : url));
  });
}

/** Adds a capturing listener, which runs before the page's own, and removes it on `uninstall()`. */
export function capture(
  patch: Patcher,
  target: EventTarget,
  type: string,
  listener: (event: Event) => void,
): void {
  target.addEventListener(type, listener, true);
  patch.onUndo(() => target.removeEventListener(type, listener, true));
}
