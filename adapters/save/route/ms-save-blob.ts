import { vendorSaveBlob } from '../../platform/vendor.ts';
import { cannotSave } from '../common/errors.ts';
import type { BrowserDownload } from './route.ts';

/** For IE 10, IE 11 and EdgeHTML. EdgeHTML has `<a download>` too, but that is less reliable there. */
export const msSaveBlob: BrowserDownload = {
  via: 'msSaveBlob',
  isAvailable: vendorSaveBlob,
  send(blob, name) {
    if (vendorSaveBlob()!.call(navigator, blob, name) !== false) return;
    throw cannotSave('msSaveBlob refused the file; pass `fallback` to save it another way');
  },
};
