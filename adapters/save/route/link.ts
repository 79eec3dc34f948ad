import { frameSrcAppliesToDownloads } from '../../platform/download-support.ts';
import { honoursDownload } from '../../platform/links.ts';
import { objectURLs } from '../../platform/vendor.ts';
import { cannotSave } from '../common/errors.ts';
import {
  clickLink,
  clickLinkInFrame,
  hiddenFrame,
  LINGER_MS,
  removeNode,
  watchPolicy,
} from '../page/elements.ts';
import { CLOSING_MS, outermostWindow } from '../page/handover.ts';
import { withDownloadURL } from '../page/object-urls.ts';
import type { BrowserDownload } from './route.ts';

/** `frame-src` does not apply to a top-level window. Returns false if pop-ups are blocked. */
function clickInPopUp(blob: Blob, name: string): boolean {
  const popUp = open() as typeof window | null;
  if (!popUp) return false;
  // WebKit hides a frame's object URLs from other top-level windows, so the pop-up makes its own.
  clickLink(popUp.URL.createObjectURL(blob), name, popUp.document);
  setTimeout(() => popUp.close(), CLOSING_MS);
  return true;
}

/**
 * The parent page's `frame-src` can block a frame's download, and the frame is not told. So click in
 * the top page if we can reach it, or else in a child frame, to which only our own policy applies.
 */
function clickWherePermitted(url: string, name: string, onRefusal: () => void): void {
  const view = outermostWindow();
  if (view === top) return clickLink(url, name, view.document);
  const frame = hiddenFrame();
  setTimeout(removeNode, LINGER_MS, frame);
  watchPolicy(frame, url, onRefusal);
  clickLinkInFrame(url, name, frame);
}

/** `<a download>`: https://html.spec.whatwg.org/multipage/links.html#downloading-resources */
export const link: BrowserDownload = {
  via: 'anchor',
  isAvailable: () => objectURLs() && honoursDownload(),
  send(blob, name, fail) {
    withDownloadURL(blob, (url, untyped) => {
      if (!frameSrcAppliesToDownloads()) return clickLink(url, name);
      clickWherePermitted(url, name, () => {
        if (clickInPopUp(untyped, name)) return;
        fail(
          cannotSave("the page's policy forbids it; allow `frame-src blob:`", 'NotAllowedError'),
        );
      });
    });
  },
};
