import type { ReadOptions } from '../read/cursor.ts';
import { readBase64 } from '../read/read-base64.ts';

/**
 * The bytes of a Blob as padded base64 in the standard alphabet.
 *
 * @example
 * const body = JSON.stringify({ photo: await blobToBase64(file) });
 */
export function blobToBase64(blob: Blob, options: ReadOptions = {}): Promise<string> {
  return readBase64(blob, options);
}
