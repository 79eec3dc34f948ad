// The argument conversions of Web IDL. https://webidl.spec.whatwg.org/#js-type-mapping
import { toWellFormed } from '../../../adapters/convert/text.ts';

const isObject = (value: unknown): value is Record<PropertyKey, unknown> => Object(value) === value;

/** Unlike `String()`, this throws on a symbol; unlike `+`, it prefers `toString` to `valueOf`. */
export function toDOMString(value: unknown): string {
  return ''.concat(value as string);
}

export function toUSVString(value: unknown): string {
  return toWellFormed(toDOMString(value));
}

/** Truncates toward zero; NaN and the infinities become 0. */
export function toLongLong(value: unknown): number {
  const number = +(value as number);
  return number - (number % 1) || 0;
}

export function toDictionary(value: unknown): Record<string, unknown> {
  if (value == null) return {};
  if (isObject(value)) return value;
  throw new TypeError('Cannot read options: it is not an object');
}

/** Converts each item as it is yielded, since converting one may run code that changes the next. */
export function toSequence<T>(value: unknown, convert: (item: unknown) => T): T[] {
  const items: T[] = [];
  const key = typeof Symbol === 'function' && Symbol.iterator;
  // A symbol from core-js is an object, but must be refused as a real symbol is.
  const iterate = key && isObject(value) && !(value instanceof Symbol) && value[key];

  if (typeof iterate === 'function') {
    const iterator: Iterator<unknown> = iterate.call(value);
    for (let step = iterator.next(); !step.done; step = iterator.next()) {
      items.push(convert(step.value));
    }
  } else if (!(key && key in []) && isObject(value) && 'length' in value) {
    // Engines without iterators, such as IE 11, accept any object with a `length`. Another polyfill
    // may have given them a Symbol all the same.
    for (let index = 0; index < (value.length as number); index++) {
      items.push(convert(value[index]));
    }
  } else {
    throw new TypeError('Cannot read parts: it is not an array');
  }
  return items;
}
