import { isInstalledOnIOS } from '../../platform/app-shell.ts';
import { globalScope } from '../../platform/scope.ts';
import { cannotSave } from '../common/errors.ts';
import type { Route } from './route.ts';

/** For an installed iOS web app, where a download may replace the page. It needs a recent gesture. */
export const shareSheet: Route = {
  via: 'share',
  isAvailable: () => (globalScope.navigator?.canShare as unknown) && isInstalledOnIOS(),
  send(blob, name) {
    const files = [new File([blob], name, { type: blob.type })];
    if (navigator.canShare({ files })) return navigator.share({ files });
    throw cannotSave('the share sheet does not take this type of file');
  },
};
