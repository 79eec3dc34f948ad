import { decodeUTF8, withoutBOM } from '../../../adapters/convert/text.ts';
import { textIsAlwaysUTF8, textKeepsBOM } from '../../../adapters/platform/text-decoding.ts';
import { readerMethod } from './bytes.ts';

/**
 * `blob.text()`, which must always decode UTF-8. Chromium 156, WebKitGTK 2.50 and Bun 1.5 switch to
 * UTF-16 on its byte-order mark. Apps read Excel's exports that way, so only `strict` changes it.
 * https://w3c.github.io/FileAPI/#dom-blob-text
 * https://github.com/nodejs/node/issues/58718
 */
export const blobText = /* @__PURE__ */ readerMethod(
  'blob.text',
  'text',
  (bytes) => withoutBOM(decodeUTF8(bytes)),
  (scope, strict) => (strict ? textIsAlwaysUTF8(scope) : !textKeepsBOM(scope)),
);
