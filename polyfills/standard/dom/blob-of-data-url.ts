import { bytesOfBinaryString } from '../../../adapters/convert/binary-string.ts';
import { splitDataURL } from '../../../adapters/convert/split-data-url.ts';

/**
 * Decodes a `data:` URL from a link or a canvas. The engine has parsed it, so it is not validated.
 */
export function blobOfDataURL(
  url: string,
  create: (parts: [ArrayBuffer], options: BlobPropertyBag) => Blob,
): Blob | undefined {
  const parts = splitDataURL(url);
  if (!parts) return undefined;
  const [type, isBase64, body] = parts;
  const bytes = bytesOfBinaryString(isBase64 ? atob(body.replace(/\s/g, '')) : body);
  return create([bytes.buffer], { type });
}
