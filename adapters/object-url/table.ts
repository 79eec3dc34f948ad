import { globalScope } from '../platform/scope.ts';

/** The part of Map that the registry uses. */
export interface Table<T> {
  get(key: string): T | undefined;
  set(key: string, value: T): void;
  delete(key: string): boolean;
  forEach(visit: (value: T, key: string) => void): void;
}

/** Uses a Map where there is one. The plain object for old engines is slower with many keys. */
export function createTable<T>(): Table<T> {
  if (typeof globalScope.Map?.prototype.forEach === 'function') return new Map<string, T>();
  const values: Record<string, T> = Object.create(null);
  return {
    get: (key) => values[key],
    set(key, value) {
      values[key] = value;
    },
    delete: (key) => key in values && delete values[key],
    forEach: (visit) => Object.keys(values).forEach((key) => visit(values[key]!, key)),
  };
}
