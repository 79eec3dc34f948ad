import { dispatchClick } from '../../platform/links.ts';

/** How long to keep a download's object URL or frame. Safari starts only once the user has agreed. */
export const LINGER_MS = 40_000;

const MAX_FRAMES = 300;

/** A link that is in no document, so that no handler sees its click. With a name, it downloads. */
export function createLink(url: string, name?: string, page = document): HTMLAnchorElement {
  const link = page.createElement('a');
  link.href = url;
  if (name != null) link.download = name;
  link.rel = 'noopener';
  return link;
}

export function clickLink(url: string, name: string, page: Document): void {
  dispatchClick(createLink(url, name, page), false);
}

/** Adds an empty frame that nobody sees, so that a download does not navigate the page. */
export function hiddenFrame(frame = document.createElement('iframe')): HTMLIFrameElement {
  frame.style.display = 'none';
  return document.documentElement.appendChild(frame);
}

/** Chromium and WebKit allow a page 1,000 frames, most of which we leave to the app. */
export const hasRoomForFrame = (): boolean => !frames[MAX_FRAMES];

export function clickLinkInFrame(url: string, name: string, frame: HTMLIFrameElement): void {
  const page = frame.contentDocument;
  // `open()` gives the frame our page's URL, or Chromium before 100 would ignore the link's name.
  // It also stops the frame's initial load, which would cancel the download in Firefox 140.
  // https://html.spec.whatwg.org/multipage/dynamic-markup-insertion.html#document-open-steps
  page?.open().close();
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
