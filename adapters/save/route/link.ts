import { framePolicyRulesDownloads } from '../../platform/download-means.ts';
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
import { withDownloadURL } from './object-url.ts';
import type { Route } from './route.ts';

/** No policy on frames holds for a window of its own. False if pop-ups are blocked. */
function clickInPopUp(blob: Blob, name: string): boolean {
  const popUp = open() as typeof window | null;
  if (!popUp) return false;
  // WebKit keeps the object URLs of a frame from all other top-level windows.
  clickLink(popUp.URL.createObjectURL(blob), name, popUp.document);
  setTimeout(() => popUp.close(), CLOSING_MS);
  return true;
}

/**
 * The `frame-src` of the page around a frame may forbid its download, and does not tell the frame.
 * So the top page clicks if we can reach it, else a frame that only our policy rules.
 */
function clickWherePermitted(url: string, name: string, onRefusal: () => void): void {
  const view = outermostWindow();
  if (view === top) return clickLink(url, name, view.document);
  const frame = hiddenFrame();
  setTimeout(removeNode, LINGER_MS, frame);
  watchPolicy(frame, url, onRefusal);
  clickLinkInFrame(url, name, frame);
}

/** `<a download>`, the way of today's browsers. */
export const link: Route = {
  via: 'anchor',
  isOpen: () => !!objectURLs() && honoursDownload(),
  send({ content, name }, _, fail) {
    withDownloadURL(content, (url, bare) => {
      if (!framePolicyRulesDownloads()) return clickLink(url, name);
      clickWherePermitted(url, name, () => {
        if (clickInPopUp(bare, name)) return;
        fail(
          cannotSave("the page's policy forbids it; allow `frame-src blob:`", 'NotAllowedError'),
        );
      });
    });
  },
};
