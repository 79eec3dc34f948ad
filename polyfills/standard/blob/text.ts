import { decodeUTF8, withoutBOM } from '../../../adapters/convert/text.ts';
import { textIsAlwaysUTF8 } from '../../../adapters/platform/text-decoding.ts';
import { readerMethod } from './bytes.ts';

/** `blob.text()`. Chromium, WebKit and Bun heed a UTF-16 byte-order mark; happy-dom keeps UTF-8's. */
export const blobText = readerMethod(
  'blob.text',
  'text',
  (bytes) => withoutBOM(decodeUTF8(bytes)),
  textIsAlwaysUTF8,
);
