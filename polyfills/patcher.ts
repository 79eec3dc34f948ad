import { POLYFILL_MARK } from '../adapters/platform/polyfill-mark.ts';
import type { Patcher } from './feature.ts';

/** One change to a property. Installations can lie on top of each other, and go in any order. */
interface Layer {
  below: PropertyDescriptor | undefined;
  undone?: boolean;
}

function describe(target: object, key: string): PropertyDescriptor | undefined {
  const descriptor = Object.getOwnPropertyDescriptor(target, key);
  // PhantomJS describes an interface of its own even once that has been replaced.
  if (descriptor?.value) descriptor.value = target[key as never];
  return descriptor;
}

/** The function that a descriptor holds, if any. */
function functionIn(descriptor: PropertyDescriptor = {}): Record<string, Layer> | undefined {
  const held = descriptor.get || descriptor.value;
  return typeof held === 'function' ? held : undefined;
}

function restore(target: object, key: string, descriptor: PropertyDescriptor | undefined): void {
  if (descriptor) Object.defineProperty(target, key, descriptor);
  else delete (target as Record<string, unknown>)[key];
  // For the same reason, PhantomJS sees no change in the definition.
  if (descriptor?.writable) (target as Record<string, unknown>)[key] = descriptor.value;
}

/** A patcher that adds to `undos` how to take back each change. */
export function createPatcher(undos: (() => void)[]): Patcher {
  function change(target: object, key: string, descriptor: PropertyDescriptor): void {
    const layer: Layer = { below: describe(target, key) };
    const held = functionIn(descriptor);
    // A function under a second name, or the engine's own under a retired one, gets no mark.
    const marked = held && !describe(held, POLYFILL_MARK) && !/\[native code/.test(String(held));
    if (marked) Object.defineProperty(held, POLYFILL_MARK, { value: layer });

    // WebIDL makes members enumerable, and interfaces not.
    descriptor.enumerable = layer.below?.enumerable ?? !/^[A-Z][a-z]|^URL$|^constructor$/.test(key);
    descriptor.configurable = layer.below?.configurable ?? true;
    Object.defineProperty(target, key, descriptor);

    undos.push(() => {
      layer.undone = true;
      if (!marked) return restore(target, key, layer.below);
      // What another installation or a spy laid over this one stays, until it goes itself.
      let top: Layer | undefined;
      while ((top = layerOf(target, key))?.undone) restore(target, key, top.below);
    });
  }

  return {
    define: (target, key, value) => change(target, key, { value, writable: true }),
    accessor: (target, key, get, set) => change(target, key, { get, set }),
    onUndo: (undo) => undos.push(undo),
  };
}

function layerOf(target: object, key: string): Layer | undefined {
  const held = functionIn(describe(target, key));
  return held && describe(held, POLYFILL_MARK)?.value;
}
