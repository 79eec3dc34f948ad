import { isInstalledOnIOS } from '../../platform/app-shell.ts';
import { isCapturing } from '../../platform/download-means.ts';
import { globalScope } from '../../platform/scope.ts';
import { cannotSave } from '../common/errors.ts';
import type { Route } from './route.ts';

/** For a web app installed on iOS, whose only page a download may cover. It needs a recent gesture. */
export const shareSheet: Route = {
  via: 'share',
  isOpen: () => !!globalScope.navigator?.canShare && isInstalledOnIOS() && !isCapturing(),
  send({ content, name }) {
    const files = [new File([content], name, { type: content.type })];
    if (navigator.canShare({ files })) return navigator.share({ files });
    throw cannotSave('the share sheet takes no such file');
  },
};
