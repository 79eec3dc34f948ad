import type { Scope } from '../../../adapters/platform/scope.ts';
import type { MakeHost } from '../../../adapters/save/host/host.ts';
import { createLink } from '../../../adapters/save/page/elements.ts';
import type { DownloadRoute } from '../../../adapters/save/route/route.ts';

/**
 * Where the adapters save while a capture runs: by a link that the capture sees, with no queue, no
 * wait, no dialog and no temporary file.
 */
export function captureHost(scope: Scope): MakeHost {
  function clickLink(url: string, name: string): void {
    const click = new scope.MouseEvent('click', { cancelable: true });
    createLink(url, name, scope.document).dispatchEvent(click);
  }
  const link: DownloadRoute = {
    via: 'anchor',
    send(blob, name) {
      const url = scope.URL.createObjectURL(blob);
      clickLink(url, name);
      // The capture took the Blob during the click. A test's mock of `URL` may lack this method.
      scope.URL.revokeObjectURL?.(url);
    },
  };
  return (browser) => ({
    routes: (browser.routes ?? []).filter(({ via }) => via !== 'share'),
    // The last store is memory.
    stores: (browser.stores ?? []).slice(-1),
    downloadRoute: () => link,
    enqueue: (job) => job(),
    handover() {},
    clickLink,
  });
}
