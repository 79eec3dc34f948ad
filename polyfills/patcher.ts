import { POLYFILL_MARK, type Layer } from '../adapters/platform/marks.ts';
import type { Patcher } from './feature.ts';

export type Undo = () => void;

/** WebIDL makes members enumerable, and these not: interfaces, and the way back to them. */
const HIDDEN_KEY = /^[A-Z][a-z]|^URL$|^constructor$/;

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

function restore(target: object, key: string, descriptor: PropertyDescriptor | undefined): void {
  if (descriptor) Object.defineProperty(target, key, descriptor);
  else delete (target as Record<string, unknown>)[key];
}

/** What another installation or a spy laid over a layer stays, until it goes itself. */
function peelUndoneLayers(target: object, key: string): void {
  const held = functionIn(describe(target, key));
  const top: Layer | undefined = held && describe(held, POLYFILL_MARK)?.value;
  if (!top?.undone) return;
  restore(target, key, top.below);
  peelUndoneLayers(target, key);
}

/** A patcher that adds to `undos` how to take back each change. */
export function createPatcher(undos: Undo[]): Patcher {
  function change(target: object, key: string, descriptor: PropertyDescriptor): void {
    const below = describe(target, key);
    if (isMock(below?.value)) return;

    const layer: Layer = { below };
    const held = functionIn(descriptor);
    // A function under a second name, or the engine's own under a retired one, gets no mark.
    const marked = held && !describe(held, POLYFILL_MARK) && !/\[native code/.test(String(held));
    if (marked) Object.defineProperty(held, POLYFILL_MARK, { value: layer });

    descriptor.enumerable = below ? below.enumerable : !HIDDEN_KEY.test(key);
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
