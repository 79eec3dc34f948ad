import { blobToBase64 } from './blob-to-base64.ts';
import type { ReadOptions } from './cursor.ts';

/**
 * A Blob or File as a base64 `data:` URL, identical in every engine.
 *
 * @example
 * image.src = await readDataURL(file);
 */
export function readDataURL(blob: Blob, options?: ReadOptions): Promise<string> {
  return blobToBase64(blob, options).then((digits) => {
    // A comma, as in `codecs=vp8,opus`, would end the type, and `#` would start a fragment.
    const type = blob.type.replace(/[,#]/g, encodeURIComponent) || 'application/octet-stream';
    return `data:${type};base64,${digits}`;
  });
}
