import { vendorSaveBlob } from '../../platform/vendor.ts';
import { cannotSave } from '../common/errors.ts';
import type { Route } from './route.ts';

/** The way of IE 10 and 11. EdgeHTML has links too, but they are the less reliable. */
export const msSaveBlob: Route = {
  via: 'msSaveBlob',
  isOpen: () => !!vendorSaveBlob(),
  send({ content, name }) {
    if (vendorSaveBlob()!.call(navigator, content, name) !== false) return;
    throw cannotSave('msSaveBlob refused the file; pass `fallback` to save it another way');
  },
};
