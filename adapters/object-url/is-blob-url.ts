import { canonicalURL } from './registry.ts';

/**
 * Whether text is a `blob:` URL, live or not, however the URL parser lets that be spelled.
 *
 * @example
 * if (isBlobURL(image.src)) URL.revokeObjectURL(image.src);
 */
export function isBlobURL(text: unknown): boolean {
  return canonicalURL(text) !== '';
}
