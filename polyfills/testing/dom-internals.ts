// jsdom has no public way to fill a FileList, and no simulated DOM has one to read a Blob
// synchronously. This file reaches into their internals for that.
import type { Scope } from '../../adapters/platform/scope.ts';
import { hasNode, nodeGlobal, nodeModule } from './node.ts';

/** The symbol under which a jsdom window keeps its own classes, even those that a test environment replaced. */
const JSDOM_CLASSES = '[webidl2js] constructor registry';

/** The module in which jsdom 31 exports `implForWrapper`. */
const JSDOM_IDL_MODULE = /[\\/]jsdom[\\/].*[\\/]webidl2js-api\.js$/;

/** jsdom's own classes, if the scope's DOM is jsdom. */
export function jsdomClasses(scope: Scope): Scope | undefined {
  // Vitest copies the window's members to Node's global object, and exposes the JSDOM as `jsdom`.
  const windows = [scope, scope.document?.defaultView, Object(scope).jsdom?.window];
  return windows.map((window) => Object(window)[Symbol.for(JSDOM_CLASSES)]).find(Boolean);
}

export const isHappyDOM = (scope: Scope): boolean => 'happyDOM' in scope;

const symbolOf = (object: object, description: string): symbol | undefined =>
  Object.getOwnPropertySymbols(object).find((one) => one.description === description);

/** The value that an object keeps under a private symbol with this description. */
export function symbolProperty<T>(object: object, description: string): T | undefined {
  const key = symbolOf(object, description);
  return key && Reflect.get(object, key);
}

/** The method that a simulated DOM calls on the window of a removed frame. jsdom 31's is private. */
export function closingMethodOf(frame: Scope): string | symbol {
  return symbolOf(frame, 'destroy window') ?? 'close';
}

let unwrappers: ((wrapper: object) => unknown)[] = [];

/** jsdom 31 keeps implementations in a private field, which only its own module can read. */
function loadedUnwrappers(): typeof unwrappers {
  const { cache } = nodeModule('module', nodeGlobal()).createRequire('/');
  return Object.keys(cache)
    .filter((path) => JSDOM_IDL_MODULE.test(path))
    .map((path) => Object(cache[path]?.exports).implForWrapper);
}

/** The implementation object behind a jsdom object; undefined for any other object. */
export function jsdomImpl<T>(wrapper: object): T | undefined {
  const impl = symbolProperty<T>(wrapper, 'impl');
  if (impl || !hasNode) return impl;
  if (unwrappers.length === 0) unwrappers = loadedUnwrappers();
  return unwrappers.map((unwrap) => unwrap(wrapper)).find(Boolean) as T | undefined;
}
