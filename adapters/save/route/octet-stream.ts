import { isIOS } from '../../platform/app-shell.ts';
import { objectURLs } from '../../platform/vendor.ts';
import { cannotSave } from '../common/errors.ts';
import { hiddenFrame } from '../page/elements.ts';
import { withDownloadURL } from '../page/object-urls.ts';
import type { BrowserDownload } from './route.ts';

/** For links without `download`: opens the file with a type that forces a download. The name is lost. */
export const octetStream: BrowserDownload = {
  via: 'octet-stream',
  isAvailable: objectURLs,
  send(blob, _, fail) {
    withDownloadURL(blob, (url) => {
      if (open(url)) return;
      // iOS shows the file instead of saving it, which is of no use in a hidden frame.
      if (isIOS()) fail(cannotSave('the pop-up was blocked; save from a click', 'NotAllowedError'));
      else hiddenFrame().src = url;
    });
  },
};
