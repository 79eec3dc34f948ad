const TABS_AND_LINE_BREAKS = /[\t\n\r]/g;

/** Captures what follows `blob:`, less the spaces and control characters at either end. */
const TRIMMED_BLOB_URL = /^[\0- ]*blob:([^]*[^\0- ])/i;

/** A blob URL as the URL parser leaves it, with `blob:` in lower case. It is empty for all else. */
export function canonicalURL(url: unknown): string {
  const parts = TRIMMED_BLOB_URL.exec(String(url).replace(TABS_AND_LINE_BREAKS, ''));
  return parts ? 'blob:' + parts[1] : '';
}

/** What an engine looks up for a blob URL: its canonical form, less the fragment. */
export function keyOf(url: string): string {
  return canonicalURL(url).split('#')[0]!;
}

/**
 * Whether text is a `blob:` URL, live or not, however the URL parser lets that be spelled.
 *
 * @example
 * if (isBlobURL(image.src)) URL.revokeObjectURL(image.src);
 */
export function isBlobURL(text: unknown): boolean {
  return canonicalURL(text) !== '';
}
