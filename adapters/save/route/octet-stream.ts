import { isIOS } from '../../platform/app-shell.ts';
import { objectURLs } from '../../platform/vendor.ts';
import { cannotSave } from '../common/errors.ts';
import { hiddenFrame } from '../page/elements.ts';
import { withDownloadURL } from './object-url.ts';
import type { Route } from './route.ts';

/** Where links have no `download`: a type that no browser shows, under a name that it chooses. */
export const octetStream: Route = {
  via: 'octet-stream',
  isOpen: () => !!objectURLs(),
  send({ content }, _, fail) {
    withDownloadURL(content, (url) => {
      if (open(url)) return;
      // iOS shows the file instead of saving it, which is of no use in a hidden frame.
      if (isIOS()) fail(cannotSave('the pop-up was blocked; save from a click', 'NotAllowedError'));
      else hiddenFrame().src = url;
    });
  },
};
