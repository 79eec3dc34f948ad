import { parseDataURL } from '../../../adapters/convert/parse-data-url.ts';
import type { Scope } from '../../../adapters/platform/scope.ts';

/** `dataURLToBlob`, giving a Blob of the scope's own. */
export function blobOfDataURL(scope: Scope, url: string): Blob {
  const { bytes, header } = parseDataURL(url);
  return new scope.Blob([bytes.buffer], { type: header });
}
