import { decodeUTF8, withoutBOM } from '../../../adapters/convert/decode-utf8.ts';
import { readerMethod } from './reader-method.ts';

export const blobText = readerMethod('blob.text', 'text', (bytes) => withoutBOM(decodeUTF8(bytes)));
