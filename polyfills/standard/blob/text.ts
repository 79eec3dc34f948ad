import { decodeUTF8, withoutBOM } from '../../../adapters/convert/text.ts';
import { textIsAlwaysUTF8 } from '../../../adapters/platform/text-decoding.ts';
import { readerMethod } from './bytes.ts';

/**
 * `blob.text()`, which must always decode UTF-8. Chromium 156, WebKitGTK 2.50 and Bun 1.5 switch to
 * UTF-16 on its byte-order mark, and happy-dom 21 keeps the UTF-8 mark in the text.
 * https://w3c.github.io/FileAPI/#dom-blob-text
 * https://github.com/nodejs/node/issues/58718
 */
export const blobText = readerMethod(
  'blob.text',
  'text',
  (bytes) => withoutBOM(decodeUTF8(bytes)),
  textIsAlwaysUTF8,
);
