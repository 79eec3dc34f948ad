import { dispatchClick } from '../../platform/dispatch-click.ts';
import { honoursDownload } from '../../platform/download-attribute.ts';
import { vendorSaveBlob } from '../../platform/vendor.ts';
import { clickLink, createLink, removeNode, sandboxedFrame, watchPolicy } from './elements.ts';

/** The parts of a URL, resolved against the page by a link, since IE has no `new URL()`. */
export function resolveURL(url: string): HTMLAnchorElement {
  const link = document.createElement('a');
  link.href = url;
  if (link.protocol === 'javascript:') throw new TypeError('Cannot download a javascript: URL');
  return link;
}

/** Whether a link downloads any URL of this origin. With `msSaveBlob`, `download` is for Blobs at best. */
export function linksDownload(): boolean {
  return !vendorSaveBlob() && honoursDownload();
}

/** Whether a frame has left its first, empty document. A download never replaces that. */
export function showsPage(frame: HTMLIFrameElement): boolean {
  try {
    return frame.contentWindow!.location.href !== 'about:blank';
  } catch {
    return true;
  }
}

/**
 * Downloads a URL of this origin by a link. After a redirect to another origin the link navigates
 * instead, so it is clicked in a frame. `onRefusal` is called if the page's policy forbids that.
 */
export function followLink(url: string, name: string, onRefusal: () => void): void {
  // Removing the frame would cancel a request that has no answer yet, so it stays unless it fails.
  const frame = sandboxedFrame();
  frame.onload = () => showsPage(frame) && removeNode(frame);
  watchPolicy(frame, url, onRefusal);
  clickLink(url, name, frame.contentDocument || document);
}

/** Leaves a URL to a new tab, which closes by itself if the answer is an attachment. */
export function openInTab(url: string): void {
  const link = createLink(url, '');
  // With `download`, engines pass over the target, and a redirect may replace the page.
  link.removeAttribute('download');
  link.target = '_blank';
  dispatchClick(link, false);
}
