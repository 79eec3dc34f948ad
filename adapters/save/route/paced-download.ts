import { isInstalledOnIOS, isSurelyWebView, mayBeWebView } from '../../platform/app-shell.ts';
import { downloadsAreSimulated } from '../../platform/download-means.ts';
import { isFirefox } from '../../platform/firefox.ts';
import { cannotSave } from '../common/errors.ts';
import type { SaveOptions } from '../common/types.ts';
import { handover } from '../page/handover.ts';
import { inTurn } from '../page/queue.ts';
import type { Route } from './route.ts';

/** Where a download may come to nothing, the app's own way goes first. A guess alone refuses none. */
function mayDownload({ fallback }: SaveOptions): boolean {
  return fallback ? !mayBeWebView() && !isInstalledOnIOS() : !isSurelyWebView();
}

/**
 * Resolves once the engine has all of a Blob, which it takes from the page bit by bit. A file that
 * has changed on disk rejects, as its download fails; Firefox saves that as it is now.
 */
async function readEnd(blob: Blob): Promise<void> {
  if (downloadsAreSimulated()) return;
  try {
    await blob.slice(-1).arrayBuffer();
  } catch (error) {
    if (isFirefox() || !/^Not(Readable|Found)Error$/.test((error as Error).name)) return;
    throw cannotSave('the file has changed since it was picked; pick it again', 'NotReadableError');
  }
}

/** A download route as `save` takes it: in its turn, and done once the app may move on. */
export function paced(route: Route): Route {
  return {
    via: route.via,
    isOpen: mayDownload,
    send(file, options) {
      const start = (): Promise<unknown> =>
        new Promise((resolve, reject) => {
          route.send(file, options, reject);
          readEnd(file.content)
            .then(() => handover(file.content.size))
            .then(resolve, reject);
        });
      return inTurn(start, options.signal);
    },
  };
}
