import { buildBlob } from './build-blob.ts';
import { decodeBase64 } from './base64.ts';

/**
 * Decodes base64 to a Blob. The text may contain white space, use the URL-safe alphabet and lack its
 * padding. Anything else throws a TypeError.
 *
 * @example
 * const report = base64ToBlob(response.pdf, 'application/pdf');
 */
export function base64ToBlob(text: string, type = ''): Blob {
  // Don't mix the two alphabets, or the dashes around a PEM block would be decoded as data.
  const bytes = typeof text === 'string' && (decodeBase64(text) || decodeBase64(text, 'base64url'));
  if (!bytes) throw new TypeError('Cannot create a Blob: the text is not valid base64');
  return buildBlob([bytes.buffer], { type });
}
