const TABS_AND_LINE_BREAKS = /[\t\n\r]/g;

/** Captures what follows `blob:`, without leading or trailing spaces and control characters. */
const TRIMMED_BLOB_URL = /^[\0- ]*blob:([^]*[^\0- ])/i;

/** Normalizes a blob URL as the URL parser would. Returns '' for anything that is not one. */
export function canonicalURL(url: unknown): string {
  const parts = TRIMMED_BLOB_URL.exec(String(url).replace(TABS_AND_LINE_BREAKS, ''));
  return parts ? 'blob:' + parts[1] : '';
}

/**
 * The registry's key for a URL: normalized, and without its fragment.
 * https://w3c.github.io/FileAPI/#blob-url-resolve
 */
export function keyOf(url: string): string {
  return canonicalURL(url).split('#')[0]!;
}

/**
 * Whether text is a `blob:` URL, live or revoked. As in the URL parser, the scheme's case and any
 * surrounding white space are ignored.
 *
 * @example
 * if (isBlobURL(image.src)) URL.revokeObjectURL(image.src);
 */
export function isBlobURL(text: unknown): boolean {
  return canonicalURL(text) !== '';
}
