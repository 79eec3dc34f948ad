// WebKitGTK 2.50 reports no error if a connection closes early, so we count the bytes ourselves.

/**
 * Whether a body is shorter than its Content-Length. Another origin can hide its Content-Encoding,
 * and compressing can make data larger: by a header, and by an eighth at worst. So that much may be
 * missing from its answer.
 */
export function isCutShort(loaded: number, length: number, mayBeEncoded: boolean): boolean {
  return loaded < (mayBeEncoded ? length * 0.88 - 1000 : length);
}
