import { POLYFILL_MARK } from '../../../adapters/platform/marks.ts';
import { readerHeedsCharset } from '../../../adapters/platform/text-decoding.ts';
import type { Feature } from '../../feature.ts';
import { withSignature } from '../webidl/interface.ts';
import { isTestDouble } from './engine-reader.ts';
import { chooseEncoding } from './package-data.ts';

/**
 * Given no encoding, `readAsText` must use the charset of the Blob's type. Chromium 156 and
 * WebKitGTK 2.50 ignore it.
 * https://w3c.github.io/FileAPI/#blob-package-data
 */
export const fileReaderEncoding: Feature = {
  id: 'file-reader.encoding',
  probe: (scope) =>
    isTestDouble(scope) ||
    POLYFILL_MARK in scope.FileReader.prototype.readAsText ||
    readerHeedsCharset(scope),
  requires: ({ FileReader }) => FileReader,
  install(scope, patch) {
    const { FileReaderSync } = scope as { FileReaderSync?: typeof FileReader };
    for (const Reader of [scope.FileReader, FileReaderSync]) {
      if (!Reader) continue;
      const read = Reader.prototype.readAsText;
      patch.define(
        Reader.prototype,
        'readAsText',
        withSignature('readAsText', 1, function (this: FileReader, blob: Blob, label?: string) {
          return read.call(this, blob, chooseEncoding(label, blob?.type));
        }),
      );
    }
  },
};
