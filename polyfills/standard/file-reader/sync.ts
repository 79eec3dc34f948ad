import { platformError } from '../../../adapters/platform/errors.ts';
import { partsOf } from '../../../adapters/platform/marks.ts';
import type { Scope } from '../../../adapters/platform/scope.ts';
import type { Feature } from '../../feature.ts';
import { assertBlob, byteReader } from '../blob/read-bytes.ts';
import { createPrototype, defineInterface, withSignature } from '../webidl/interface.ts';
import { READ_METHODS } from './names.ts';
import { packageData, requestNow } from './package-data.ts';

/** Reads a Blob by a synchronous request for its object URL, which only a worker may make. */
function requestBytes({ URL }: Scope, blob: Blob): Uint8Array<ArrayBuffer> {
  const url = URL.createObjectURL(blob);
  try {
    return new Uint8Array(requestNow(url, 'arraybuffer').response);
  } finally {
    URL.revokeObjectURL(url);
  }
}

function readNow(scope: Scope, blob: Blob): Uint8Array<ArrayBuffer> {
  let bytes: Uint8Array<ArrayBuffer> | undefined;
  if (partsOf(blob)) byteReader(scope)(blob, { load: (read) => (bytes = read), fail() {} });
  else bytes = requestBytes(scope, blob);
  if (bytes?.length === blob.size) return bytes;
  throw platformError('NotReadableError', 'Cannot read the Blob: use FileReader', scope);
}

/**
 * FileReaderSync, for workers that lack it (before Firefox 8).
 * https://w3c.github.io/FileAPI/#FileReaderSync
 */
export const fileReaderSync: Feature = {
  id: 'file-reader.sync',
  probe: (scope) => 'FileReaderSync' in scope,
  // The standard leaves it out of service workers.
  requires: (scope) =>
    'importScripts' in scope &&
    !('ServiceWorkerGlobalScope' in scope) &&
    readNow(scope, new scope.Blob(['a'])),
  install(scope, patch) {
    const prototype = createPrototype('FileReaderSync');
    defineInterface(scope, patch, 'FileReaderSync', 0, prototype, () => Object.create(prototype));
    for (const method of READ_METHODS) {
      patch.define(
        prototype,
        method,
        withSignature(method, 1, function (this: object, blob: unknown, label?: string) {
          if (!Object.prototype.isPrototypeOf.call(prototype, this)) {
            throw new TypeError('Cannot read: "this" is not a FileReaderSync');
          }
          assertBlob(scope, blob);
          return packageData(method, readNow(scope, blob), blob.type, label);
        }),
      );
    }
  },
};
