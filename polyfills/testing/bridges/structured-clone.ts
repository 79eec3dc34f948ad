import type { Scope } from '../../../adapters/platform/scope.ts';
import { brandOf, isBlob } from '../../../adapters/platform/values.ts';
import { nodeModule } from '../node.ts';

/** What can hold a Blob: an empty copy of it, its keys with their values, and how to add one. */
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

  const copy = Array.isArray(value) ? new Array(value.length) : {};
  const open = { configurable: true, enumerable: true, writable: true };
  return {
    copy,
    entries: Object.entries(value),
    // Assignment would take the key `__proto__` for the prototype.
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

/** Node makes its clones in its own realm, where they may fail a test's `instanceof` and `toEqual`. */
function inOwnRealm(scope: Scope, clone: unknown, buffers: Map<unknown, ArrayBuffer>): unknown {
  const brand = brandOf(clone);
  const OwnClass = Reflect.get(scope, brand);
  if (!OwnClass || Object.getPrototypeOf(clone) === OwnClass.prototype) return clone;
  if (brand === 'Date') return new Date((clone as Date).getTime());
  if (brand === 'RegExp') return new RegExp(clone as RegExp);
  if (brand === 'ArrayBuffer') {
    if (!buffers.has(clone))
      buffers.set(clone, new Uint8Array(clone as ArrayBuffer).slice().buffer);
    return buffers.get(clone);
  }
  if (!ArrayBuffer.isView(clone)) return clone;
  const { buffer, byteOffset, byteLength, length = byteLength } = clone as Uint8Array;
  return new OwnClass(inOwnRealm(scope, buffer, buffers), byteOffset, length);
}

/**
 * Node's `structuredClone` makes an empty object of a DOM's Blob. So Blobs and what can hold them
 * are copied here, and Node gets all the rest in one call, to clone, transfer or refuse.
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

    // A Set is also iterated over what is added on the way, so depth costs no stack.
    const found = new Set<unknown>([root]);
    found.forEach((value) => {
      if (Object(value) !== value && typeof value !== 'symbol') return;
      const isOpaque = typeof value !== 'object' || isProxy(value) || transferred.includes(value);
      if (!isOpaque && isBlob(value, scope)) {
        copies.set(value, copyBlob(scope, value));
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

    const buffers = new Map<unknown, ArrayBuffer>();
    cloneInNode(rest, options).forEach((clone, index) => {
      copies.set(rest[index], inOwnRealm(scope, clone, buffers));
    });

    const copyOf = (value: unknown): unknown => copies.get(value) ?? value;
    for (const { entries, add } of containers) {
      for (const [key, item] of entries) add(copyOf(key), copyOf(item));
    }
    return copyOf(root) as T;
  };
}
