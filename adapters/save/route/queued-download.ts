import { isInstalledOnIOS, isSurelyWebView, mayBeWebView } from '../../platform/app-shell.ts';
import { runQueued } from '../page/queue.ts';
import type { Route } from './route.ts';

/** The host's download route. It queues the file, and resolves once the page may navigate or close. */
export const queuedDownload: Route = {
  // A download may do nothing in a WebView or an installed iOS app, so `fallback` goes first there.
  // Without `fallback`, refuse only in a definite WebView.
  isAvailable: ({ fallback }, host) =>
    host.downloadRoute() && !(fallback ? mayBeWebView() || isInstalledOnIOS() : isSurelyWebView()),
  send: (blob, name, { signal }, host) =>
    runQueued(host.enqueue, signal, (fail) => {
      host.downloadRoute()!.send(blob, name, fail);
      return host.handover(blob);
    }),
};
