import { buildBlob } from './build-blob.ts';
import { normalizeMIMEType } from './normalize-mime-type.ts';
import { parseDataURL } from './parse-data-url.ts';

/**
 * The Blob that `fetch` would give for a `data:` URL, but synchronously and under any Content Security
 * Policy. A malformed URL throws a TypeError.
 *
 * @example
 * const icon = dataURLToBlob('data:image/svg+xml,%3Csvg%2F%3E');
 */
export function dataURLToBlob(url: string): Blob {
  const { header, bytes } = parseDataURL(url);
  const type =
    normalizeMIMEType(header.replace(/^;/, 'text/plain;')) || 'text/plain;charset=us-ascii';
  return buildBlob([bytes.buffer], { type: type.toLowerCase() });
}
