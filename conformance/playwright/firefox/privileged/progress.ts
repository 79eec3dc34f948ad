import { ChromeUtils, Ci, observe, type Gecko } from './gecko.ts';
import { isInTab } from './link.ts';

export interface Progress {
  started?(context: Gecko): void;
  stopped?(context: Gecko): void;
  committed?(context: Gecko, url: string, isErrorPage: boolean): void;
  /** The address changed, and the document stayed. */
  movedWithin?(context: Gecko, url: string): void;
}

/** Firefox holds its listeners weakly. */
const listeners: object[] = [];

/** Follows the loads of each tab that opens from now on, and of its frames. */
export function watchProgress({ started, stopped, committed, movedWithin }: Progress): void {
  const is = Ci.nsIWebProgressListener;
  const listener = {
    QueryInterface: ChromeUtils.generateQI(['nsIWebProgressListener', 'nsISupportsWeakReference']),
    onStateChange({ browsingContext }: Gecko, _: unknown, flags: number) {
      if (!isInTab(browsingContext)) return;
      if (flags & is.STATE_START) started?.(browsingContext);
      if (flags & is.STATE_STOP) stopped?.(browsingContext);
    },
    onLocationChange({ browsingContext }: Gecko, _: unknown, { spec }: Gecko, flags: number) {
      if (!isInTab(browsingContext)) return;
      if (flags & is.LOCATION_CHANGE_SAME_DOCUMENT) movedWithin?.(browsingContext, spec);
      else committed?.(browsingContext, spec, !!(flags & is.LOCATION_CHANGE_ERROR_PAGE));
    },
  };
  listeners.push(listener);
  observe('browsing-context-attached', (context, why) => {
    if (context.parent || !context.isContent || why === 'replace') return;
    const { NOTIFY_STATE_WINDOW, NOTIFY_LOCATION } = Ci.nsIWebProgress;
    context.webProgress.addProgressListener(listener, NOTIFY_STATE_WINDOW | NOTIFY_LOCATION);
  });
}
