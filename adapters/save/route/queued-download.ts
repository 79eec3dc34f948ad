import { isInstalledOnIOS, isSurelyWebView, mayBeWebView } from '../../platform/app-shell.ts';
import { inTurn } from '../page/queue.ts';
import type { Route } from './route.ts';

/** The host's download route. The file waits its turn, and is sent once the page may move on. */
export const queuedDownload: Route = {
  // A download may do nothing in a WebView or an installed iOS app, so `fallback` goes first there.
  // Without `fallback`, refuse only in a definite WebView.
  isOpen: ({ fallback }, host) =>
    host.downloadRoute() && !(fallback ? mayBeWebView() || isInstalledOnIOS() : isSurelyWebView()),
  send: (blob, name, { signal }, host) =>
    inTurn(host.enqueue, signal, (fail) => {
      host.downloadRoute()!.send(blob, name, fail);
      return host.handover(blob);
    }),
};
