import { isArrayBuffer, isBlob, isView } from '../../../adapters/platform/values.ts';
import type { Feature } from '../../feature.ts';
import { fileError } from '../errors/codes.ts';
import { defineMissing, hasAll, underNames } from '../members.ts';
import { blobIn } from './blob-in.ts';

const NAMES = ['BlobBuilder', 'WebKitBlobBuilder', 'MozBlobBuilder', 'MSBlobBuilder'];

/** BlobBuilder under its four names, on the Blob constructor or on the engine's own builder. */
export const blobBuilder: Feature = {
  id: 'retired.blob-builder',
  probe: (scope) => hasAll(scope, NAMES),
  requires: (scope) => blobIn(scope, []),
  install(scope, patch) {
    class BlobBuilder {
      private _parts: (Blob | string)[] = [];

      append(data: unknown, endings?: EndingType): void {
        if (!arguments.length) throw new TypeError('Cannot append: no data was given');
        if (isBlob(data, scope)) {
          this._parts.push(data);
        } else if (isArrayBuffer(data) || isView(data)) {
          // Copy the bytes now, since the caller may reuse its buffer.
          this._parts.push(blobIn(scope, [data]));
        } else if (!endings || endings === 'transparent') {
          this._parts.push(String(data));
        } else if (endings === 'native') {
          this._parts.push(blobIn(scope, [String(data)], { endings }));
        } else {
          const why = `the endings "${endings}" are neither "transparent" nor "native"`;
          throw fileError(scope, 'SyntaxError', `Cannot append: ${why}`);
        }
      }

      /** The builder keeps its content afterwards, as those of WebKit and IE 10 did. */
      getBlob(type?: string): Blob {
        const blob = blobIn(scope, this._parts, { type: type || '' });
        this._parts = [blob];
        return blob;
      }
    }
    defineMissing(patch, scope, underNames(NAMES, BlobBuilder));
  },
};
