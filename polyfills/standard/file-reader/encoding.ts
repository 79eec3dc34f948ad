import { layerOf } from '../../../adapters/platform/marks.ts';
import { readerHeedsCharset } from '../../../adapters/platform/text-decoding.ts';
import type { Feature } from '../../feature.ts';
import { withSignature } from '../webidl/interface.ts';
import { engineReader, isTestDouble } from './engine-reader.ts';
import { chooseEncoding } from './package-data.ts';

/**
 * Given no encoding, `readAsText` must use the charset of the Blob's type. Chromium 156 and
 * WebKitGTK 2.50 ignore it, and so read a mislabelled UTF-8 file well: only `strict` changes that.
 * https://w3c.github.io/FileAPI/#blob-package-data
 */
export const fileReaderEncoding: Feature = {
  id: 'file-reader.encoding',
  probe: (scope, strict) =>
    isTestDouble(scope) ||
    !strict ||
    !engineReader(scope) ||
    // Only this feature wraps a `readAsText` that was there before.
    layerOf(scope.FileReader.prototype.readAsText)?.below ||
    (engineReader(scope) === scope.FileReader && readerHeedsCharset(scope)),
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
          // Old WebKit refuses a missing argument, but not an undefined one.
          if (!arguments.length) return (read as () => void).call(this);
          // The same engines do not trim a label. https://encoding.spec.whatwg.org/#concept-encoding-get
          return read.call(this, blob, String(chooseEncoding(label, blob?.type)).trim());
        }),
      );
    }
  },
};
