import { bytesOfBinaryString } from '../../../adapters/convert/binary-string.ts';
import type { Scope } from '../../../adapters/platform/scope.ts';

/**
 * The Blob of a `data:` URL that a link or a canvas gave. The engine has parsed such a URL already,
 * so the whole of `dataURLToBlob` would be dead weight in `auto`.
 */
export function blobOfDataURL(scope: Scope, url: string): Blob | undefined {
  const [, type, isBase64, content] = /^data:([^,]*?)(; *base64 *)?,([^#]*)/i.exec(url) || [];
  if (content === undefined) return undefined;
  // IE leaves what is not ASCII unescaped in `href`, and `unescape` has a %uXXXX of its own.
  const binary = unescape(content.replace(/[^ -~]+|%(?=u)/g, encodeURIComponent));
  const bytes = bytesOfBinaryString(isBase64 ? atob(binary.replace(/\s/g, '')) : binary);
  return new scope.Blob([bytes.buffer], { type });
}
