import { honoursDownload } from '../../platform/download-attribute.ts';
import { isFirefox } from '../../platform/is-firefox.ts';
import { objectURLs } from '../../platform/vendor.ts';
import { cannotSave } from '../common/errors.ts';
import { clickLink, hiddenFrame, LINGER_MS, removeNode, watchPolicy } from '../page/elements.ts';
import { CLOSING_MS, outermostWindow } from '../page/handover.ts';
import { withDownloadURL } from './object-url.ts';
import type { Route } from './route.ts';

/** No policy on frames holds for a window of its own. False if pop-ups are blocked. */
function clickInPopUp(url: string, name: string): boolean {
  const popUp = open();
  if (!popUp) return false;
  clickLink(url, name, popUp.document);
  setTimeout(() => popUp.close(), CLOSING_MS);
  return true;
}

/**
 * Firefox takes a frame's download for a navigation, which the `frame-src` of the page around it may
 * forbid unseen. So the top page clicks if we can reach it, else a frame that only our policy rules.
 */
function clickInFirefox(url: string, name: string, fail: (error: Error) => void): void {
  const view = outermostWindow();
  if (view === top) return clickLink(url, name, view.document);
  const frame = hiddenFrame();
  setTimeout(removeNode, LINGER_MS, frame);
  watchPolicy(frame, url, () => {
    if (clickInPopUp(url, name)) return;
    fail(cannotSave("the page's policy forbids it; allow `frame-src blob:`", 'NotAllowedError'));
  });
  // A sandbox without `allow-same-origin` keeps us out of our own frames.
  clickLink(url, name, frame.contentDocument || document);
}

/** `<a download>`, the way of today's browsers. */
export const link: Route = {
  via: 'anchor',
  isOpen: () => !!objectURLs() && honoursDownload(),
  send({ content, name }, _, fail) {
    withDownloadURL(content, (url) =>
      isFirefox() ? clickInFirefox(url, name, fail) : clickLink(url, name),
    );
  },
};
