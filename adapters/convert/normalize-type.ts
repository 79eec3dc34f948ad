/** A Blob's type is printable ASCII in lower case, or nothing. */
export function normalizeType(type: string): string {
  return /[^ -~]/.test(type) ? '' : type.toLowerCase();
}
