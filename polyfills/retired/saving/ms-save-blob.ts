import { isBlob } from '../../../adapters/platform/values.ts';
import { downloadHost, queueDownload } from '../../../adapters/save/queue-download.ts';
import type { Feature } from '../../feature.ts';
import { defineMissing, hasAll, underNames } from '../members.ts';

const NAMES = ['msSaveBlob', 'msSaveOrOpenBlob'];

/**
 * `msSaveBlob` and `msSaveOrOpenBlob` of IE 10 and 11. Both download, since a page cannot offer
 * "Open".
 */
export const msSaveBlob: Feature = {
  id: 'retired.ms-save-blob',
  probe: ({ navigator }) => hasAll(navigator, NAMES),
  requires: ({ navigator }) => navigator && downloadHost().downloadRoute(),
  install(scope, patch) {
    function msSaveBlob(blob: Blob, name?: string): boolean {
      if (!isBlob(blob, scope)) throw new TypeError('Cannot save: the data is not a Blob');
      queueDownload(blob, String(name ?? ''));
      return true;
    }
    defineMissing(patch, scope.navigator, underNames(NAMES, msSaveBlob));
  },
};
