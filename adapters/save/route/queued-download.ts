import { isInstalledOnIOS, isSurelyWebView, mayBeWebView } from '../../platform/app-shell.ts';
import { runQueued } from '../page/queue.ts';
import type { Route } from './route.ts';

/** The host's download route. It resolves once the page may navigate or close. */
export const queuedDownload: Route = {
  // A download may do nothing in a WebView or an installed iOS app, so `fallback` goes first there.
  // Without `fallback`, refuse only in a definite WebView.
  isAvailable: ({ fallback }, host) =>
    host.downloadRoute() && !(fallback ? mayBeWebView() || isInstalledOnIOS() : isSurelyWebView()),
  send: (blob, name, { signal }, host) =>
    new Promise((resolve, reject) => {
      const route = host.downloadRoute()!;
      const queue = (): void =>
        resolve(
          runQueued(host.enqueue, signal, (fail) => {
            route.send(blob, name, fail);
            return host.handover(blob);
          }),
        );
      // A refusal comes before the handover ends, and so its `resolve` is the one that counts.
      if (route.skipQueue?.(blob, name, queue))
        Promise.resolve(host.handover(blob)).then(resolve, reject);
      else queue();
    }),
};
