import { decodeUTF8, withoutBOM } from '../../../adapters/convert/decode-utf8.ts';
import type { Feature } from '../../feature.ts';
import { promiseBytes } from './read-bytes.ts';

/** A method that promises the whole content of a Blob, in some form. */
function reader(
  id: string,
  method: keyof Blob,
  convert: (bytes: Uint8Array<ArrayBuffer>) => unknown,
): Feature {
  return {
    id,
    probe: ({ Blob }) => Blob.prototype[method],
    requires: ({ Blob, Promise }) => Blob && Promise,
    install(scope, patch) {
      patch.define(scope.Blob.prototype, method, function (this: Blob) {
        return promiseBytes(scope, this).then(convert);
      });
    },
  };
}

export const blobArrayBuffer = reader('blob.array-buffer', 'arrayBuffer', (bytes) => bytes.buffer);
export const blobBytes = reader('blob.bytes', 'bytes', (bytes) => bytes);
export const blobText = reader('blob.text', 'text', (bytes) => withoutBOM(decodeUTF8(bytes)));
