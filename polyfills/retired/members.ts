import type { Patcher } from '../feature.ts';

/** Gives an owner those of the named members that it lacks. */
export function defineMissing(
  patch: Patcher,
  owner: object,
  members: Record<string, unknown>,
): void {
  for (const key of Object.keys(members)) {
    if (!(key in owner)) patch.define(owner, key, members[key]);
  }
}

/** Gives a second name to a value that may be the engine's, which `define` would mark as ours. */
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

/** The same value under each name. */
export function underNames(names: string[], value: unknown): Record<string, unknown> {
  const members: Record<string, unknown> = {};
  for (const name of names) members[name] = value;
  return members;
}
