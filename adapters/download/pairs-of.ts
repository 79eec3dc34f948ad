import { brandOf } from '../platform/values.ts';

/** The names and values of an object, an array of pairs, Headers, FormData or URLSearchParams. */
export function pairsOf(source: object = {}): [string, unknown][] {
  if (Array.isArray(source)) return source;
  const pairs: [string, unknown][] = [];
  const add = (value: unknown, name: string): unknown => pairs.push([name, value]);
  if (typeof (source as FormData).forEach === 'function') {
    (source as FormData).forEach(add);
  } else {
    const fields = source as Record<string, unknown>;
    for (const name of Object.keys(fields)) {
      // A field without a value is left out, not sent as the text `undefined`.
      for (const value of ([] as unknown[]).concat(fields[name]))
        if (value != null) add(value, name);
    }
  }
  return pairs;
}

/** The names and values of a form. It throws for what would be sent as `[object …]`. */
export function fieldsOf(body: unknown): string[][] {
  const source = typeof body === 'string' ? new URLSearchParams(body) : (body ?? {});
  const fields = /^(Object|FormData|URLSearchParams)$/.test(brandOf(source)) && pairsOf(source);
  if (!fields || fields.some(([, value]) => Object(value) === value)) {
    throw new TypeError('Cannot download: as a form, `body` takes only fields of text');
  }
  return fields as string[][];
}
