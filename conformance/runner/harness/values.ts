import { stringify } from './natives.ts';

type Fields = Record<string, unknown>;

const MAX_TEXT = 400;
const MAX_ITEMS = 64;
const MAX_DEPTH = 4;

const brandOf = (value: unknown): string => Object.prototype.toString.call(value).slice(8, -1);
const isList = (value: unknown): value is ArrayLike<unknown> => /Array$/.test(brandOf(value));

/** An object literal of any frame, and no instance of a class. */
function isPlain(value: unknown): value is Fields {
  if (!value || brandOf(value) !== 'Object') return false;
  const prototype = Object.getPrototypeOf(value);
  return !prototype || !Object.getPrototypeOf(prototype);
}

/** Whether two values are the same: lists and plain objects by content, all else by identity. */
export function same(a: unknown, b: unknown): boolean {
  if (a === b || (a !== a && b !== b)) return true;
  if (isList(a) && isList(b)) return a.length === b.length && firstDifference(a, b) === a.length;
  if (!isPlain(a) || !isPlain(b)) return false;
  const keys = Object.keys(a).sort();
  return same(keys, Object.keys(b).sort()) && keys.every((key) => same(a[key], b[key]));
}

function firstDifference(a: ArrayLike<unknown>, b: ArrayLike<unknown>): number {
  const length = Math.min(a.length, b.length);
  let index = 0;
  // Bytes come by the million, and need no call of `same`.
  while (index < length && (a[index] === b[index] || same(a[index], b[index]))) index++;
  return index;
}

/** The index of the first difference, if `show` cuts off the start of the values. */
export function describeOffset(a: unknown, b: unknown): string {
  const texts = typeof a === 'string' && typeof b === 'string';
  if (!texts && !(isList(a) && isList(b))) return '';
  const index = firstDifference(a as ArrayLike<unknown>, b as ArrayLike<unknown>);
  return index < (texts ? MAX_TEXT : MAX_ITEMS) ? '' : ` (they differ from index ${index})`;
}

function isError(value: unknown): value is Error {
  return value instanceof Error || /(Error|Exception)$/.test(brandOf(value));
}

/** Where to start showing a long text or list, so that its first difference from `other` is seen. */
function startOf(value: ArrayLike<unknown>, other: unknown, limit: number): number {
  const isComparable = typeof value === 'string' ? typeof other === 'string' : isList(other);
  if (!isComparable || same(value, other)) return 0;
  const index = firstDifference(value, other as ArrayLike<unknown>);
  return index < limit ? 0 : index - limit / 4;
}

/** A value as short text. If it is cut, the part where it differs from `other` is kept. */
export function show(value: unknown, other?: unknown, depth = 0): string {
  if (typeof value === 'string') {
    const start = startOf(value, other, MAX_TEXT);
    const rest = value.length > start + MAX_TEXT ? `… (${value.length} in all)` : '';
    return (start ? '…' : '') + stringify(value.slice(start, start + MAX_TEXT)) + rest;
  }
  if (Object(value) !== value) return String(value);
  if (typeof value === 'function') return '[function]';
  if (isError(value)) return `${value.name || brandOf(value)}: ${value.message || ''}`;
  const showPart = (part: unknown, key: string | number): string =>
    show(part, Object(other)[key], depth + 1);
  if (depth < MAX_DEPTH && isList(value)) {
    const start = startOf(value, other, MAX_ITEMS);
    const items = [].slice
      .call(value, start, start + MAX_ITEMS)
      .map((item, index) => showPart(item, start + index));
    if (start) items.unshift('…');
    if (value.length > start + MAX_ITEMS) items.push(`… (${value.length} in all)`);
    return `[${items.join(', ')}]`;
  }
  if (depth < MAX_DEPTH && isPlain(value)) {
    const fields = Object.keys(value).map((key) => `${key}: ${showPart(value[key], key)}`);
    return `{ ${fields.join(', ')} }`;
  }
  return `[object ${brandOf(value)}]`;
}
