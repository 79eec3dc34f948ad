// WebKitGTK 2.50 reports no error if a connection closes early, so we count the bytes ourselves.
// https://www.rfc-editor.org/rfc/rfc9112#section-8

/**
 * Whether a body is shorter than its Content-Length. CORS can hide Content-Encoding, and compression
 * can make data larger, by a header and an eighth at worst. So with `mayBeEncoded`, allow for that.
 */
export function isTruncated(loaded: number, length: number, mayBeEncoded: boolean): boolean {
  return loaded < (mayBeEncoded ? length * 0.88 - 1000 : length);
}
