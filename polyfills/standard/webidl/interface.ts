import type { Scope } from '../../../adapters/platform/scope.ts';
import { holds, type Patcher } from '../../feature.ts';

/** The hidden property that holds an attribute's value, on an instance of one of our prototypes. */
export const slotOf = (attribute: string): string => '__blobwright' + attribute;

/** Does nothing in IE 10, which cannot change a prototype. */
export function setPrototype(object: object, prototype: object): void {
  if (Object.getPrototypeOf(object) === prototype) return;
  if (Object.setPrototypeOf) Object.setPrototypeOf(object, prototype);
  else if ('__proto__' in object) object.__proto__ = prototype;
}

/**
 * Defines read-only own properties. They are not enumerable, since `Object.keys` lists no native
 * attributes either. If `createPrototype` gave the object a getter for one, this fills its slot.
 */
export function withAttributes<T extends object>(object: T, values: object): T {
  for (const name in values) {
    const value = (values as Record<string, unknown>)[name];
    const key = slotOf(name) in object ? slotOf(name) : name;
    // PhantomJS 1.9 cannot redefine a read-only property, even a configurable one.
    delete Object(object)[key];
    // Methods stay writable, so that tests can spy on them.
    const writable = typeof value === 'function';
    Object.defineProperty(object, key, { value, configurable: true, writable });
  }
  return object;
}

/**
 * Gives a function the `name` and `length` that Web IDL asks for, which minifying and lowering to
 * ES5 would change. Before ES2015 they cannot be set.
 * https://webidl.spec.whatwg.org/#js-operations
 */
export function withSignature<F>(name: string, length: number, method: F): F {
  holds(() =>
    Object.defineProperties(method, { name: { value: name }, length: { value: length } }),
  );
  return method;
}

/**
 * Creates the prototype of an interface, with a getter for each of its read-only attributes, and a
 * `Symbol.toStringTag` where the engine has symbols. https://webidl.spec.whatwg.org/#js-attributes
 */
export function createPrototype(
  name: string,
  parent: { prototype: object } = Object,
  attributes: string[] = [],
): object {
  const prototype = Object.create(parent.prototype);
  attributes.forEach((attribute) => {
    const slot = slotOf(attribute);
    const get = withSignature('get ' + attribute, 0, function (this: Record<string, object>) {
      // The slot is undefined on anything but an instance, so this throws the required TypeError.
      return this[slot]!.valueOf();
    });
    Object.defineProperty(prototype, attribute, { get, enumerable: true, configurable: true });
    withAttributes(prototype, { [slot]: undefined });
  });
  holds(() =>
    Object.defineProperty(prototype, Symbol.toStringTag, { value: name, configurable: true }),
  );
  return prototype;
}

/**
 * Installs a constructor that returns what `create` makes, so that instances can be native objects.
 * If `prototype` is the engine's, the objects that the engine makes still pass `instanceof`.
 * https://webidl.spec.whatwg.org/#interface-object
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
    // When a subclass is being constructed, `this` has its prototype.
    setPrototype(instance, Object.getPrototypeOf(this));
    return instance;
  }
  Interface.prototype = prototype;
  Object.defineProperty(Interface, 'prototype', { writable: false });
  // The constructor inherits from its parent's. Node 20 relies on that to recognize an EventTarget.
  const parent = Object.getPrototypeOf(prototype);
  if (Object.getPrototypeOf(parent)) setPrototype(Interface, parent.constructor);
  // In a jsdom 26 window, the inherited `constructor` would be Node's `Function`, not the window's.
  withAttributes(Interface, { constructor: Function });
  // PhantomJS still returns the descriptor of a native global after it is replaced. The patcher
  // cannot find ours there, so restore it by assignment.
  const globals: Record<string, unknown> = scope;
  const replaced = globals[name];
  patch.onUndo(() => {
    if (globals[name] === Interface) globals[name] = replaced;
  });
  patch.define(scope, name, withSignature(name, length, Interface));
  // In Bun 1.5, File shares the prototype of Blob, whose `constructor` must stay Blob.
  if (name === 'Blob' || prototype !== scope.Blob.prototype) {
    patch.define(prototype, 'constructor', Interface);
  }
  return Interface;
}
