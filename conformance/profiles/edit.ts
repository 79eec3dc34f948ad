import { isLentTo, keepOriginal } from './lend.ts';

/** One way in which a browser differs from today's Chromium. Calling it changes this global. */
export type Trait = () => void;

type Members = Record<string, unknown>;
type Constructor = new (...args: unknown[]) => object;

/** The object at a path from the global, such as `navigator` or `Blob.prototype`, if there is one. */
export function resolve(path: string): Members | undefined {
  const keys = path.replace(/#$/, '.prototype').split('.').filter(Boolean);
  return keys.reduce<Members | undefined>(
    (owner, key) => owner?.[key] as Members | undefined,
    self as unknown as Members,
  );
}

/** Paths are `fetch`, `URL.parse`, or `Blob#text` for a member of the prototype. */
function at(path: string, change: (owner: Members, key: string) => void): void {
  const [, ownerPath, key] = /^(.*?)\.?(\w+)$/.exec(path)!;
  const owner = resolve(ownerPath!);
  if (!owner) return;
  keepOriginal(owner, key!);
  change(owner, key!);
}

export function words(list: string): string[] {
  return list.split(/\s+/).filter(Boolean);
}

/** Deletes the members at these space-separated paths. */
export function without(paths: string): Trait {
  return () => words(paths).forEach((path) => at(path, (owner, key) => delete owner[key]));
}

export function define(path: string, value: unknown): void {
  at(path, (owner, key) => {
    Object.defineProperty(owner, key, { value, writable: true, configurable: true });
  });
}

/** Replaces a method, or one half of an accessor, by what `wrapper` makes of it. */
export function wrap<F>(
  path: string,
  wrapper: (original: F) => F,
  part: 'value' | 'get' | 'set' = 'value',
): void {
  at(path, (owner, key) => {
    const descriptor = Object.getOwnPropertyDescriptor(owner, key);
    if (descriptor) Object.defineProperty(owner, key, { [part]: wrapper(descriptor[part]) });
  });
}

/** Replaces what `new` does, and keeps the interface's prototype and constants. */
export function wrapConstructor(
  name: string,
  construct: (Original: Constructor, args: unknown[]) => object,
): void {
  wrap<Constructor>(name, (Original) => {
    const Interface = function (this: unknown, ...args: unknown[]): object {
      if (!(this instanceof Interface)) throw new TypeError(`${name} needs "new"`);
      return isLentTo(Interface) ? new Original(...args) : construct(Original, args);
    };
    for (const key of Object.getOwnPropertyNames(Original)) {
      if (key !== 'prototype') {
        Object.defineProperty(Interface, key, Object.getOwnPropertyDescriptor(Original, key)!);
      }
    }
    Interface.prototype = Original.prototype;
    Interface.prototype.constructor = Interface;
    return Interface as unknown as Constructor;
  });
}

/** The interfaces exist, but `new` throws. */
export function notConstructible(names: string): Trait {
  const refuse = (): never => {
    throw new TypeError('Illegal constructor');
  };
  return () => words(names).forEach((name) => wrapConstructor(name, refuse));
}
