/** Stands in for a method. `proceed` calls the wrapped method, with the arguments that it is given. */
export type Wrapper<Self, Args extends unknown[]> = (
  self: Self,
  proceed: (...args: Args) => unknown,
  ...args: Args
) => unknown;

/**
 * Wraps a method until the result is called. Unlike a polyfill, a capture must also wrap a test's
 * spy, and either may be taken off first. The wrapper is a Proxy, so a wrapped spy keeps its members.
 */
export function wrapMethod<Self extends object, Args extends unknown[]>(
  owner: Self,
  name: string | symbol,
  wrapper: Wrapper<Self, Args>,
): () => void {
  const own = Object.getOwnPropertyDescriptor(owner, name);
  let isActive = true;
  const value = new Proxy(Reflect.get(owner, name) as () => unknown, {
    apply(original, self: Self, args: Args) {
      const beneath = own ? original : Object.getPrototypeOf(owner)[name];
      const proceed = (...given: Args): unknown => Reflect.apply(beneath, self, given);
      return isActive ? wrapper(self, proceed, ...args) : proceed(...args);
    },
  });
  Object.defineProperty(owner, name, { value, configurable: true, writable: true });

  return () => {
    isActive = false;
    if (Reflect.get(owner, name) !== value) return;
    if (own) Object.defineProperty(owner, name, own);
    else Reflect.deleteProperty(owner, name);
  };
}
