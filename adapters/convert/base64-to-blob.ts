import { buildBlob } from './build-blob.ts';
import { decodeBase64 } from './base64.ts';

/**
 * The Blob of some base64, which may hold white space, use the URL-safe alphabet and lack its
 * padding. Other text throws a TypeError.
 *
 * @example
 * const report = base64ToBlob(response.pdf, 'application/pdf');
 */
export function base64ToBlob(text: string, type = ''): Blob {
  // Text that mixes the alphabets, as the dashes around a PEM block do, is something else.
  const bytes = typeof text === 'string' && (decodeBase64(text) || decodeBase64(text, 'base64url'));
  if (!bytes) throw new TypeError('Cannot create a Blob: the text is not valid base64');
  return buildBlob([bytes.buffer], { type });
}
