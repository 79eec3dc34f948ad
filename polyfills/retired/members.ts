import type { Patcher } from '../feature.ts';
import { withSignature } from '../standard/webidl/interface.ts';

/** Defines each of `members` on `owner`, unless it already has one of that name. */
export function defineMissing(
  patch: Patcher,
  owner: object,
  members: Record<string, unknown>,
): void {
  for (const key of Object.keys(members)) {
    if (!(key in owner)) patch.define(owner, key, members[key]);
  }
}

/** Puts a wrapper in the place of a function, with that function's name and length. */
export function defineWrapper(patch: Patcher, owner: object, key: string, wrapper: object): void {
  patch.define(owner, key, withSignature(key, Object(owner)[key].length, wrapper));
}

/**
 * Defines an alias as a getter. `patch.define` would mark the value as a polyfill, and it may be
 * native.
 */
export function defineAlias(patch: Patcher, owner: object, name: string, get: () => unknown): void {
  let assigned: unknown;
  patch.accessor(
    owner,
    name,
    () => assigned ?? get(),
    (value) => (assigned = value),
  );
}

export function hasAll(owner: object, names: string[]): boolean {
  return names.every((name) => name in owner);
}

/** An object that maps each name to the same value. */
export function underNames(names: string[], value: unknown): Record<string, unknown> {
  const members: Record<string, unknown> = {};
  for (const name of names) members[name] = value;
  return members;
}
