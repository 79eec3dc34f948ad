import { cannotSave } from '../common/errors.ts';

/**
 * The window that a download starts from: the topmost ancestor of our origin. It throws if a sandbox
 * on the way forbids downloads, since the browser would block them silently.
 */
export function downloadWindow(): Window {
  let view: Window = window;
  let isForbidden = false;
  try {
    // `frameElement` is null at the top, and null or an error below another origin.
    for (; view.frameElement; view = view.parent) {
      isForbidden ||= forbidsDownloads(view.frameElement as HTMLIFrameElement);
    }
  } catch {
    // The parent is cross-origin.
  }
  if (isForbidden) throw cannotSave('the sandbox needs `allow-downloads`', 'NotAllowedError');
  return view;
}

/** Engines that do not know the token allow downloads in any sandbox. */
function forbidsDownloads(frame: HTMLIFrameElement): boolean {
  const tokens = frame.getAttribute('sandbox');
  return (
    tokens !== null && !/allow-downloads/i.test(tokens) && frame.sandbox.supports('allow-downloads')
  );
}
