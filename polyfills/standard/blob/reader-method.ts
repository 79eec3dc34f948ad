import type { Feature } from '../../feature.ts';
import { promiseBytes } from './read-bytes.ts';

/** A method that promises the whole content of a Blob, in some form. */
export function readerMethod(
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
