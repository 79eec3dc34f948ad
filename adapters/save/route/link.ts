import { frameSrcAppliesToDownloads } from '../../platform/download-support.ts';
import { honoursDownload } from '../../platform/links.ts';
import { objectURLs } from '../../platform/vendor.ts';
import { cannotSave } from '../common/errors.ts';
import { downloadWindow } from '../page/download-window.ts';
import {
  clickLink,
  clickLinkInFrame,
  hasRoomForFrame,
  hiddenFrame,
  LINGER_MS,
  removeNode,
  watchPolicy,
} from '../page/elements.ts';
import { CLOSING_MS } from '../page/handover.ts';
import { withDownloadURL } from '../page/object-urls.ts';
import { queuedJobs } from '../page/queue.ts';
import type { BrowserDownload } from './route.ts';

/** `frame-src` does not apply to a top-level window. */
function clickInPopUp(blob: Blob, name: string, fail: (error: unknown) => void): void {
  const popUp = open() as typeof window | null;
  if (!popUp)
    return fail(cannotSave("the page's policy needs `frame-src blob:`", 'NotAllowedError'));
  // WebKit hides a frame's object URLs from other top-level windows, so the pop-up makes its own.
  clickLink(popUp.URL.createObjectURL(blob), name, popUp.document);
  setTimeout(() => popUp.close(), CLOSING_MS);
}

function temporaryFrame(): HTMLIFrameElement {
  const frame = hiddenFrame();
  setTimeout(removeNode, LINGER_MS, frame);
  return frame;
}

function clickInFrame(
  url: string,
  name: string,
  frame: HTMLIFrameElement,
  onRefusal: () => void,
): void {
  if (frameSrcAppliesToDownloads()) watchPolicy(frame, url, onRefusal);
  clickLinkInFrame(url, name, frame);
}

/** `<a download>`: https://html.spec.whatwg.org/multipage/links.html#downloading-resources */
export const link: BrowserDownload = {
  via: 'anchor',
  isAvailable: () => objectURLs() && honoursDownload(),

  // The page's own frame is the best place: it has the user's gesture, and no `frame-src` applies.
  send(blob, name, fail) {
    const view = downloadWindow();
    withDownloadURL(blob, (url, untyped) => {
      if (view === top || !frameSrcAppliesToDownloads()) return clickLink(url, name, view.document);
      // A cross-origin parent's `frame-src` would block us silently. In a child, only our own applies.
      clickInFrame(url, name, temporaryFrame(), () => clickInPopUp(untyped, name, fail));
    });
  },

  skipQueue(blob, name, onRefusal) {
    if (!queuedJobs()[0] || !hasRoomForFrame()) return false;
    const frame = temporaryFrame();
    // A sandbox without `allow-same-origin` keeps us out of our own frames.
    if (!frame.contentDocument) return false;
    withDownloadURL(blob, (url) => clickInFrame(url, name, frame, onRefusal));
    return true;
  },
};
