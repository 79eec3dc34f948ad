import { POLYFILL_MARK, type Layer } from '../adapters/platform/marks.ts';
import type { Patcher } from './feature.ts';

export type Undo = () => void;

/** WebIDL members are enumerable, except interface objects, symbols and `constructor`. */
const NON_ENUMERABLE_KEY = /^[A-Z][a-z]|^URL$|^constructor$/;

/** Whether a function is a mock of Jest or Vitest. A test counts its calls, so it is left alone. */
export function isMock(value: unknown): boolean {
  return !!Object(value)._isMockFunction;
}

const describe = Object.getOwnPropertyDescriptor;

/** The function that a descriptor holds, if any. */
function functionIn(descriptor: PropertyDescriptor = {}): object | undefined {
  const held = descriptor.get || descriptor.value;
  return typeof held === 'function' ? held : undefined;
}

function restore(
  target: object,
  key: PropertyKey,
  descriptor: PropertyDescriptor | undefined,
): void {
  if (descriptor) Object.defineProperty(target, key, descriptor);
  else delete (target as Record<PropertyKey, unknown>)[key];
}

/** Removes undone patches, newest first. One that a live patch or a spy wraps stays for now. */
function peelUndoneLayers(target: object, key: PropertyKey): void {
  const held = functionIn(describe(target, key));
  const top: Layer | undefined = held && describe(held, POLYFILL_MARK)?.value;
  if (!top?.undone) return;
  restore(target, key, top.below);
  peelUndoneLayers(target, key);
}

/** Creates a patcher that pushes an undo function onto `undos` for each change. */
export function createPatcher(undos: Undo[]): Patcher {
  function change(target: object, key: PropertyKey, descriptor: PropertyDescriptor): void {
    const below = describe(target, key);
    if (isMock(below?.value)) return;

    const layer: Layer = { below };
    const held = functionIn(descriptor);
    // A function that is installed under a second name keeps the mark of the first.
    const marked = held && !describe(held, POLYFILL_MARK);
    if (marked) Object.defineProperty(held, POLYFILL_MARK, { value: layer });

    descriptor.enumerable = below ? below.enumerable : !NON_ENUMERABLE_KEY.test(String(key));
    descriptor.configurable = !below || below.configurable;
    Object.defineProperty(target, key, descriptor);

    undos.push(() => {
      layer.undone = true;
      if (marked) peelUndoneLayers(target, key);
      else restore(target, key, below);
    });
  }

  return {
    define: (target, key, value) => change(target, key, { value, writable: true }),
    accessor: (target, key, get, set) => change(target, key, { get, set }),
    onUndo: (undo) => undos.push(undo),
  };
}
