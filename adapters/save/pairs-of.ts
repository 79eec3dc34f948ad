/** The names and values of an object, an array of pairs, Headers, FormData or URLSearchParams. */
export function pairsOf(source: object = {}): [string, unknown][] {
  if (Array.isArray(source)) return source;
  const pairs: [string, unknown][] = [];
  const add = (value: unknown, name: string): unknown => pairs.push([name, value]);
  if (typeof (source as FormData).forEach === 'function') {
    (source as FormData).forEach(add);
  } else {
    for (const name of Object.keys(source)) {
      for (const value of [].concat(source[name as never])) add(value, name);
    }
  }
  return pairs;
}
