/** The `charset` parameter of a Blob's type, if it has one. */
export function charsetOf(type: string): string | undefined {
  return /;\s*charset="?([^\s";]+)/i.exec(type)?.[1];
}
