import { nodeBlob } from '../../../adapters/platform/foreign-blob.ts';
import type { Scope } from '../../../adapters/platform/scope.ts';
import { blobMethod, type BlobMethod } from './method.ts';
import { bytePromiser, type Bytes } from './read-bytes.ts';

/** Builds the feature for a method that reads a whole Blob and resolves to `convert(bytes)`. */
export function readerMethod(
  id: string,
  name: 'arrayBuffer' | 'bytes' | 'text',
  convert: (bytes: Bytes) => unknown,
  isCorrect: (scope: Scope, strict?: boolean) => boolean = () => true,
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
    // When happy-dom 21 runs in a VM context, its results belong to Node's realm and fail
    // `instanceof`. Node's Blob does the same under Jest, but is left alone: the whole process
    // shares that class.
    (scope, strict) =>
      isCorrect(scope, strict) &&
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
