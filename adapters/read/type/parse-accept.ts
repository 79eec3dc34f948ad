/** Like the `accept` attribute: `.csv`, `text/csv` or `image/*`, comma-separated or in an array. */
export type Accept = string | readonly string[];

/** A type in lower case and without parameters. */
export function essenceOf(type: string): string {
  return type.split(';')[0]!.trim().toLowerCase();
}

/** Splits `accept`. A malformed token throws: browsers would ignore it, and accept every file. */
export function parseAccept(accept: Accept = ''): string[] {
  const tokens = String(accept)
    .replace(/"[^"]*"/g, '')
    .split(',')
    .map(essenceOf)
    .filter(Boolean);
  for (const token of tokens) {
    if (!/^(\.[^\s/*]+|[^\s/]+\/[^\s/]+|\*)$/.test(token)) {
      throw new TypeError(`Cannot accept "${token}": write it like .csv, text/csv or image/*`);
    }
  }
  return tokens.map((token) => (token === '*' ? '*/*' : token));
}
