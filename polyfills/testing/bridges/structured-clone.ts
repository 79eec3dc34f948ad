import type { Scope } from '../../../adapters/platform/scope.ts';
import { brandOf, isBlob } from '../../../adapters/platform/values.ts';
import { holds } from '../../feature.ts';
import { symbolProperty } from '../dom-internals.ts';
import { cloneOfHandle } from '../input/handles.ts';
import { nodeModule } from '../node.ts';
import { callInRealm } from './realm.ts';

/** An object that can hold a Blob: an empty copy of it, its entries, and how to add one to the copy. */
interface Container {
  copy: object;
  entries: [unknown, unknown][];
  add(key: unknown, value: unknown): void;
}

function asContainer(value: object): Container | undefined {
  const brand = brandOf(value);
  if (brand === 'Map') {
    const copy = new Map();
    const entries = Array.from(value as Map<unknown, unknown>);
    return { copy, entries, add: (key, item) => copy.set(key, item) };
  }
  if (brand === 'Set') {
    const copy = new Set();
    const entries = Array.from((value as Set<unknown>).entries());
    return { copy, entries, add: (item) => copy.add(item) };
  }
  if (brand !== 'Object' && brand !== 'Array') return undefined;
  // Some of Node's classes, such as X509Certificate, look like plain objects but clone themselves.
  if (symbolProperty(Object(Object.getPrototypeOf(value)), 'messaging_clone_symbol'))
    return undefined;

  const copy = Array.isArray(value) ? new Array(value.length) : {};
  const open = { configurable: true, enumerable: true, writable: true };
  return {
    copy,
    entries: Object.entries(value),
    // Assigning to the key `__proto__` would set the prototype.
    add: (key, item) => Object.defineProperty(copy, key as string, { ...open, value: item }),
  };
}

function copyBlob(scope: Scope, blob: Blob): Blob {
  const node = nodeModule('buffer');
  const family = blob instanceof node.Blob ? node : scope;
  const { name, type, lastModified } = blob as File;
  const isFile: boolean = blob instanceof family.File;
  if (isFile) return new family.File([blob], name, { type, lastModified });
  return blob.slice(0, undefined, type);
}

/** Whether `structuredClone` keeps a File's name. Node 20 and 22 turn a File into a Blob. */
export function clonesFiles(scope: Scope): boolean {
  return holds(() => scope.structuredClone(new scope.File([], 'a')).name === 'a');
}

/**
 * Node's `structuredClone` turns a simulated DOM's Blob into an empty object. So we copy Blobs, our
 * handles and their containers ourselves, and pass everything else to Node in one call.
 */
export function bridgeStructuredClone(scope: Scope): void {
  const { structuredClone: cloneInNode } = scope;
  const { isProxy } = nodeModule('util').types;

  scope.structuredClone = function structuredClone<T>(
    root: T,
    options?: StructuredSerializeOptions,
  ): T {
    const transferred: unknown[] = Array.from(options?.transfer ?? []);
    const copies = new Map<unknown, unknown>();
    const containers: Container[] = [];
    const rest: unknown[] = [];

    // `forEach` also visits values added during the loop, so deep nesting needs no recursion.
    const found = new Set<unknown>([root]);
    found.forEach((value) => {
      if (Object(value) !== value && typeof value !== 'symbol') return;
      const isOpaque = typeof value !== 'object' || isProxy(value) || transferred.includes(value);
      const copy =
        !isOpaque && (isBlob(value, scope) ? copyBlob(scope, value) : cloneOfHandle(scope, value));
      if (copy) {
        copies.set(value, copy);
        return;
      }
      const container = isOpaque ? undefined : asContainer(value as object);
      if (!container) {
        rest.push(value);
        return;
      }
      copies.set(value, container.copy);
      containers.push(container);
      for (const [key, item] of container.entries) found.add(key).add(item);
    });

    const clones = callInRealm(scope, () => cloneInNode(rest, options));
    clones.forEach((clone, index) => copies.set(rest[index], clone));

    const copyOf = (value: unknown): unknown => copies.get(value) ?? value;
    for (const { entries, add } of containers) {
      for (const [key, item] of entries) add(copyOf(key), copyOf(item));
    }
    return copyOf(root) as T;
  };
}
