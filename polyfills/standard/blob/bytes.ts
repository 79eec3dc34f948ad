import { nodeBlob } from '../../../adapters/platform/foreign-blob.ts';
import type { Scope } from '../../../adapters/platform/scope.ts';
import { blobMethod, type BlobMethod } from './method.ts';
import { bytePromiser, type Bytes } from './read-bytes.ts';

/** A method that promises the whole content of a Blob, in some form. */
export function readerMethod(
  id: string,
  name: 'arrayBuffer' | 'bytes' | 'text',
  convert: (bytes: Bytes) => unknown,
  isRight: (scope: Scope) => boolean = () => true,
): BlobMethod {
  return blobMethod(
    {
      id,
      name,
      requires: ({ Blob, Promise }) => Blob && Promise,
      create(scope) {
        const promiseBytes = bytePromiser(scope);
        return function () {
          return promiseBytes(this).then(convert);
        };
      },
    },
    // In a realm of its own, happy-dom answers with objects of another. Node does so in Jest, but its
    // class belongs to the whole process.
    (_prototype, scope) =>
      isRight(scope) &&
      (scope.Blob.prototype === nodeBlob()?.prototype ||
        new scope.Blob([])[name]() instanceof scope.Object),
  );
}

export const blobArrayBuffer = /* @__PURE__ */ readerMethod(
  'blob.array-buffer',
  'arrayBuffer',
  (bytes) => bytes.buffer,
);

export const blobBytes = /* @__PURE__ */ readerMethod('blob.bytes', 'bytes', (bytes) => bytes);
