// Playwright drives a page with scripts that need what a profile takes away. They get it back here,
// in ways that an app's feature tests cannot see.
import { LENT_GLOBALS, LENT_SCRIPT } from './lent-names.ts';

const { Proxy, Reflect } = globalThis;
const { captureStackTrace } = Error;

/** One lender in a prototype chain asks the next. */
const OWN_FRAME = /\.get \(<anonymous>/;
/** What a test evaluates has the script's name in its frame too, but not at the end. */
const LENT_FRAME = new RegExp(`${LENT_SCRIPT}:\\d+:\\d+\\)?$`);

/** The members that the profile changed, as they were before. */
const originals: { owner: object; members: object }[] = [];

export function keepOriginal(owner: object, key: string): void {
  const descriptor = Object.getOwnPropertyDescriptor(owner, key);
  let kept = originals.filter((one) => one.owner === owner)[0];
  if (!kept) originals.push((kept = { owner, members: Object.create(null) }));
  if (descriptor && !(key in kept.members)) Object.defineProperty(kept.members, key, descriptor);
}

/** Whether the code that called `callee` is Playwright's or ours. */
export function isLentTo(callee: (...args: never[]) => unknown): boolean {
  const trace = { stack: '' };
  captureStackTrace(trace, callee);
  const frames = String(trace.stack).split('\n').slice(1);
  const caller = frames.filter((frame) => !OWN_FRAME.test(frame))[0] ?? '';
  return LENT_FRAME.test(caller);
}

/** Puts an object in the prototype chain that has no members, but gives them to those who may ask. */
function lendMembers(owner: object, members: object): void {
  function get(target: object, key: PropertyKey, receiver: unknown): unknown {
    return Reflect.get(key in members && isLentTo(get) ? members : target, key, receiver);
  }
  Reflect.setPrototypeOf(owner, new Proxy(Object.create(Reflect.getPrototypeOf(owner)), { get }));
}

function lendGlobals(members: object): void {
  const globals = Object.create(null, { globalThis: { value: self } });
  for (const key of Object.getOwnPropertyNames(members)) {
    const value = Reflect.get(members, key, self);
    const isMethod = typeof value === 'function' && /^[a-z]/.test(key);
    Reflect.set(globals, key, isMethod ? value.bind(self) : value);
  }
  Object.defineProperty(self, LENT_GLOBALS, { value: globals });
}

export function lendOriginals(): void {
  for (const { owner, members } of originals) {
    if (owner === self) lendGlobals(members);
    else lendMembers(owner, members);
  }
}
