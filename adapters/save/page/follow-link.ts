import { dispatchClick, honoursDownload } from '../../platform/links.ts';
import { vendorSaveBlob } from '../../platform/vendor.ts';
import { downloadWindow } from './download-window.ts';
import { clickLinkInFrame, createLink, removeNode, hiddenFrame, watchPolicy } from './elements.ts';

/** The parts of a URL, resolved against the page by a link, since IE has no `new URL()`. */
export function resolveURL(url: string): HTMLAnchorElement {
  const link = createLink(url);
  if (link.protocol === 'javascript:') throw new TypeError('Cannot download a javascript: URL');
  return link;
}

/** Whether `<a download>` works for same-origin URLs. In IE and EdgeHTML it does not. */
export function linksDownload(): boolean {
  return !vendorSaveBlob() && honoursDownload();
}

/** Cross-origin links ignore `download`. In a sandboxed page, every link is cross-origin. */
export function isOwnOrigin({ origin }: HTMLAnchorElement): boolean {
  return origin === location.origin && self.origin !== 'null';
}

/** Whether a frame has navigated from its initial empty document. A download does not navigate. */
function showsPage(frame: HTMLIFrameElement, first: Document | null): boolean {
  try {
    const { document: shown } = frame.contentWindow!;
    return shown !== first && shown.URL !== 'about:blank';
  } catch {
    return true;
  }
}

/**
 * Called when a request does not end in a download: the frame shows the response or an error page,
 * or else the page's Content Security Policy has refused the URL in a frame.
 */
type OnFailure = (isRefused: boolean) => void;

/**
 * A hidden frame to load `url` in, where the response can neither run scripts nor navigate the page.
 * Removing it would cancel a pending request, so it is only removed on failure.
 */
export function responseFrame(
  url: string,
  onFailure: OnFailure,
  element?: HTMLIFrameElement,
): HTMLIFrameElement {
  // Throws in a sandbox that forbids downloads, before any request is made.
  downloadWindow();
  const frame = hiddenFrame(element);
  frame.setAttribute('sandbox', 'allow-downloads allow-same-origin');
  const first = frame.contentDocument;
  frame.onload = () => {
    if (!showsPage(frame, first)) return;
    removeNode(frame);
    onFailure(false);
  };
  watchPolicy(frame, url, () => onFailure(true));
  return frame;
}

/**
 * Downloads a URL of this origin by a link. After a redirect to another origin the link navigates
 * instead, so it is clicked in a frame.
 */
export function followLink(url: string, name: string, onFailure: OnFailure): void {
  clickLinkInFrame(url, name, responseFrame(url, onFailure));
}

/** Opens a URL in a new tab, which closes by itself if the response is an attachment. */
export function openInTab(url: string): void {
  // With `download`, browsers would ignore the target, and a redirect might replace the page.
  const link = createLink(url);
  link.target = '_blank';
  dispatchClick(link, false);
}
