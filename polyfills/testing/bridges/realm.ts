// Jest, and Vitest's vmThreads pool, run each test file in a realm of its own. Values that Node
// creates have the prototypes of Node's realm, so they fail `instanceof` and `toStrictEqual` there.
// https://github.com/jestjs/jest/issues/2549
import type { Scope } from '../../../adapters/platform/scope.ts';
import { brandOf } from '../../../adapters/platform/values.ts';
import { isMock } from '../../patcher.ts';
import { withAttributes } from '../../standard/webidl/interface.ts';

type Method = (...args: unknown[]) => unknown;

/** The language's own data types. These work with the prototype of any realm. */
const DATA_TYPE =
  /^(Object|Array|Map|Set|Date|RegExp|Boolean|Number|String|BigInt|DataView|(Shared)?ArrayBuffer|(Big)?(Int|Uint|Float)\d+(Clamped)?Array)$/;

/** The classes whose methods return such data. */
const WEB_CLASS = /^(Headers|Request|Response|TextEncoder|(Readable|Writable|Transform)Stream\w*)$/;
const WEB_CLASS_GETTERS: unknown[] = ['body', 'headers', 'readable', 'writable'];

const GLOBALS = [
  'fetch',
  'Headers',
  'Request',
  'Response',
  // Tests compare what the others return with what this encodes, so it must move with them.
  'TextEncoder',
  'ReadableStream',
  'TransformStream',
  'WritableStream',
];

/** The callback through which a stream hands chunks to the test's code. */
const CHUNK_CALLBACKS: Record<string, string> = {
  TransformStream: 'transform',
  WritableStream: 'write',
};

/** The static methods of Response and ReadableStream that return an instance. */
const FACTORIES: unknown[] = ['json', 'error', 'redirect', 'from'];

/** Created on first use, so that the entry loads in engines without WeakSet. */
let wrapped: WeakSet<object> | undefined;

/** A proxy's `get` trap that passes each call of a static factory method through `around`. */
export function wrapFactories<Class extends object>(
  around: (create: () => unknown) => unknown,
): ProxyHandler<Class>['get'] {
  return (target, key) => {
    const member = Object(target)[key];
    if (!member || !FACTORIES.includes(key) || isMock(member)) return member;
    return new Proxy(member, {
      apply: (factory, self, args) => around(() => Reflect.apply(factory, self, args)),
    });
  };
}

/** The class that `value` should be an instance of in the test's realm, if it is plain data. */
function classFor(scope: Scope, value: object): ObjectConstructor | undefined {
  const name = Object.getPrototypeOf(value)?.constructor?.name;
  return DATA_TYPE.test(name) ? Reflect.get(scope, name) : undefined;
}

function moveError(scope: Scope, error: Error): void {
  const { name, message, code } = error as DOMException;
  const isDOMException = brandOf(error) === 'DOMException';
  // These are getters on the prototype that is about to be replaced.
  if (isDOMException) withAttributes(error, { name, message, code });
  const named = Reflect.get(scope, isDOMException ? 'DOMException' : name);
  const Class = named?.prototype instanceof scope.Error ? named : scope.Error;
  Reflect.setPrototypeOf(error, Class.prototype);
  if (error.name !== name) withAttributes(error, { name });
}

function childrenOf(value: object): unknown[] {
  if (ArrayBuffer.isView(value)) return [value.buffer];
  const brand = brandOf(value);
  if (brand === 'Map' || brand === 'Set') return Array.from(value as Set<unknown>);
  return brand === 'Object' || brand === 'Array' ? Object.values(value) : [];
}

/** Overrides the members on the instance, because all test files share Node's prototypes. */
function wrapMembers(scope: Scope, object: object): void {
  (wrapped ??= new WeakSet()).add(object);
  const keys = new Set([
    ...Object.getOwnPropertyNames(object),
    'next',
    Symbol.iterator,
    Symbol.asyncIterator,
  ]);
  for (const key in object) keys.add(key);

  keys.forEach((key) => {
    const own: Method | undefined = Object.getOwnPropertyDescriptor(object, key)?.value;
    const current = (): Method => own ?? Reflect.get(Object.getPrototypeOf(object), key, object);
    if (WEB_CLASS_GETTERS.includes(key)) {
      const get = (): unknown => callInRealm(scope, current);
      Reflect.defineProperty(object, key, { get, configurable: true });
    } else if (typeof Reflect.get(object, key) === 'function') {
      const value: Method = (...args) => callInRealm(scope, () => current().apply(object, args));
      Reflect.defineProperty(object, key, { value, writable: true, configurable: true });
    }
  });
}

/** Gives a value from Node, and everything in it, the prototypes of the test's realm. */
function moveToRealm<T>(scope: Scope, root: T): T {
  const found = new Set<unknown>([root]);
  found.forEach((value) => {
    if (typeof value !== 'object' || !value || wrapped?.has(value)) return;
    const brand = brandOf(value);
    const isIterator = value === root && typeof Object(value).next === 'function';
    if (!(value instanceof Object) && (isIterator || WEB_CLASS.test(brand))) {
      return wrapMembers(scope, value);
    }

    if (brand === 'Error' || brand === 'DOMException') {
      if (!(value instanceof scope.Error)) moveError(scope, value as Error);
      return void found.add((value as Error).cause);
    }
    const Class = classFor(scope, value);
    // What the test made itself, such as a chunk that it enqueued, is left alone.
    if (!Class || (value instanceof Class && value !== root)) return;
    Reflect.setPrototypeOf(value, Class.prototype);
    for (const child of childrenOf(value)) found.add(child);
  });
  return root;
}

/** Calls into Node, and moves what it returns, resolves to or throws into the test's realm. */
export function callInRealm<T>(scope: Scope, call: () => T): T {
  const move = <Value>(value: Value): Value => moveToRealm(scope, value);
  const rethrow = (error: unknown): never => {
    throw move(error);
  };
  try {
    const result = call();
    if (brandOf(result) !== 'Promise') return move(result);
    return Promise.resolve(result).then(move, rethrow) as T;
  } catch (error) {
    return rethrow(error);
  }
}

/** A sink or transformer whose callback gets its chunks in the test's realm. */
function receivingInRealm(scope: Scope, receiver: unknown, callback: string): unknown {
  if (typeof Object(receiver)[callback] !== 'function') return receiver;
  // The proxy has a dummy target, since the receiver may be frozen.
  const get = (_dummy: object, key: string): unknown => {
    const member = Object(receiver)[key];
    if (typeof member !== 'function') return member;
    if (key !== callback) return member.bind(receiver);
    return (chunk: unknown, controller: unknown) =>
      member.call(receiver, moveToRealm(scope, chunk), controller);
  };
  return new Proxy({}, { get });
}

/** Makes `fetch`, its classes and the streams return values of the test's realm. */
export function bridgeRealm(scope: Scope): void {
  const around = <T>(call: () => T): T => callInRealm(scope, call);
  for (const name of GLOBALS) {
    const original = Reflect.get(scope, name);
    if (!original || isMock(original)) continue;
    const proxy = new Proxy(original, {
      apply: (target, self, args) => around(() => Reflect.apply(target, self, args)),
      construct(target, args, newTarget) {
        const callback = CHUNK_CALLBACKS[name];
        if (callback) args[0] = receivingInRealm(scope, args[0], callback);
        return around(() => Reflect.construct(target, args, newTarget));
      },
      get: wrapFactories(around),
    });
    Reflect.set(scope, name, proxy);
  }
}
