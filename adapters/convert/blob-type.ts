/** A Blob's type is lower-case printable ASCII. Anything else becomes the empty string. */
export function normalizeType(type: string): string {
  return /[^ -~]/.test(type) ? '' : type.toLowerCase();
}

/** The `charset` parameter of a Blob's type, if it has one. */
export function charsetOf(type: string): string | undefined {
  return /;\s*charset="?([^\s";]+)/i.exec(type)?.[1];
}
