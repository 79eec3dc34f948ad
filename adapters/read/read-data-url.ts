import type { ReadOptions } from './cursor.ts';
import { readBase64 } from './read-base64.ts';

/**
 * A Blob or File as a base64 `data:` URL, spelled the same in every engine.
 *
 * @example
 * image.src = await readDataURL(file);
 */
export async function readDataURL(blob: Blob, options: ReadOptions = {}): Promise<string> {
  const digits = await readBase64(blob, options);
  // A comma, as in `codecs=vp8,opus`, would end the type, and a hash the whole URL.
  const type = blob.type.replace(/[,#]/g, encodeURIComponent) || 'application/octet-stream';
  return `data:${type};base64,${digits}`;
}
