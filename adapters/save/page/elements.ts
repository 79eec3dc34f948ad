import { linksFailInBlankFrames } from '../../platform/download-support.ts';
import { dispatchClick } from '../../platform/links.ts';

/** How long to keep a download's object URL or frame. Safari starts only once the user has agreed. */
export const LINGER_MS = 40_000;

/** A download link that is in no document, so that the page's handlers never see its click. */
export function createLink(url: string, name: string, page = document): HTMLAnchorElement {
  const link = page.createElement('a');
  link.href = url;
  link.download = name;
  link.rel = 'noopener';
  return link;
}

export function clickLink(url: string, name: string, page = document): void {
  dispatchClick(createLink(url, name, page), false);
}

/** Adds an empty frame that nobody sees, so that a download does not navigate the page. */
export function hiddenFrame(name = ''): HTMLIFrameElement {
  const frame = document.createElement('iframe');
  frame.name = name;
  frame.style.display = 'none';
  return document.documentElement.appendChild(frame);
}

export function clickLinkInFrame(url: string, name: string, frame: HTMLIFrameElement): void {
  const page = frame.contentDocument;
  // `open()` stops the frame's initial load, and gives its document our page's URL.
  // https://html.spec.whatwg.org/multipage/dynamic-markup-insertion.html#document-open-steps
  if (page && linksFailInBlankFrames()) page.open().close();
  // A sandbox without `allow-same-origin` keeps us out of our own frames.
  clickLink(url, name, page || document);
}

export function removeNode(node: Node): void {
  node.parentNode?.removeChild(node);
}

/** Removes the frame and calls `onRefusal`, if the page's Content Security Policy blocks `url` in it. */
export function watchPolicy(frame: HTMLIFrameElement, url: string, onRefusal: () => void): void {
  function refuse(): void {
    stop();
    removeNode(frame);
    onRefusal();
  }
  function onViolation({
    blockedURI,
    disposition,
    effectiveDirective,
  }: SecurityPolicyViolationEvent): void {
    if (disposition === 'report' || effectiveDirective !== 'frame-src') return;
    // For a `blob:` URL, `blockedURI` is only the scheme. After a redirect Chromium reports the new
    // URL, so the violation is ours only if our frame then loads an error page.
    if (blockedURI && url.indexOf(blockedURI) === 0) refuse();
    else frame.onload = refuse;
  }
  const stop = (): void => document.removeEventListener('securitypolicyviolation', onViolation);
  document.addEventListener('securitypolicyviolation', onViolation);
  setTimeout(stop, LINGER_MS);
}
