import { bytesOfBinaryString } from '../../../adapters/convert/binary-string.ts';
import { splitDataURL } from '../../../adapters/convert/split-data-url.ts';

/** The Blob of a `data:` URL that a link or a canvas gave, and so the engine has parsed already. */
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
