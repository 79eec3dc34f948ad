import type { Scope } from '../../../adapters/platform/scope.ts';
import { holds, type Patcher } from '../../feature.ts';

/** Does nothing in IE 10, the one engine that cannot change a prototype. */
export function setPrototype(object: object, prototype: object): void {
  if (Object.getPrototypeOf(object) === prototype) return;
  if (Object.setPrototypeOf) Object.setPrototypeOf(object, prototype);
  else if ('__proto__' in object) object.__proto__ = prototype;
}

/** Gives an object fixed values, hidden from `Object.keys` as the engine's own attributes are. */
export function withAttributes<T extends object>(object: T, values: object): T {
  for (const key in values) {
    const value = (values as Record<string, unknown>)[key];
    // PhantomJS 1.9 cannot define a read-only property anew.
    delete Object(object)[key];
    // A method can be spied on.
    const writable = typeof value === 'function';
    Object.defineProperty(object, key, { value, configurable: true, writable });
  }
  return object;
}

/**
 * Gives a function the `name` and `length` that Web IDL asks for, which minifying and lowering to
 * ES5 would change. Before ES2015 both are fixed. https://webidl.spec.whatwg.org/#js-operations
 */
export function withSignature<F>(name: string, length: number, method: F): F {
  holds(() =>
    Object.defineProperties(method, { name: { value: name }, length: { value: length } }),
  );
  return method;
}

/** The prototype of a new interface, branded where the engine has a way to. */
export function createPrototype(name: string, parent: { prototype: object } = Object): object {
  const prototype = Object.create(parent.prototype);
  holds(() =>
    Object.defineProperty(prototype, Symbol.toStringTag, { value: name, configurable: true }),
  );
  return prototype;
}

/**
 * Installs a constructor whose instances come from `create`, so that they can be the engine's own
 * objects. Where `prototype` is the engine's too, what the engine makes stays an instance.
 */
export function defineInterface(
  scope: Scope,
  patch: Patcher,
  name: string,
  length: number,
  prototype: object,
  create: (...args: unknown[]) => object,
): object {
  function Interface(this: unknown, ...args: unknown[]): object {
    if (!Object.prototype.isPrototypeOf.call(prototype, this as object)) {
      throw new TypeError(`Cannot call ${name}: use "new"`);
    }
    const instance = create(...args);
    // The prototype of `this` is a subclass's, if one is being constructed.
    setPrototype(instance, Object.getPrototypeOf(this));
    return instance;
  }
  Interface.prototype = prototype;
  Object.defineProperty(Interface, 'prototype', { writable: false });
  // An interface inherits from its parent, which is how Node knows an EventTarget.
  const parent = Object.getPrototypeOf(prototype);
  if (Object.getPrototypeOf(parent)) setPrototype(Interface, parent.constructor);
  // In a jsdom window the parent belongs to Node's realm, but this function does not.
  withAttributes(Interface, { constructor: Function });
  // PhantomJS goes on describing an interface of its own, so there the patcher cannot find ours again.
  const globals: Record<string, unknown> = scope;
  const replaced = globals[name];
  patch.onUndo(() => {
    if (globals[name] === Interface) globals[name] = replaced;
  });
  patch.define(scope, name, withSignature(name, length, Interface));
  // In Bun, File borrows the prototype of Blob.
  if (name === 'Blob' || prototype !== scope.Blob.prototype) {
    patch.define(prototype, 'constructor', Interface);
  }
  return Interface;
}
