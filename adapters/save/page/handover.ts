// A download starts some time after its click, and dies with a page that goes before that. No engine
// tells when, so these waits are what Chromium, Firefox and WebKit were seen to need, with a margin.
import { downloadsAreSimulated } from '../../platform/download-means.ts';
import { after } from './timer.ts';

/** After this a page may navigate. */
const NAVIGATION_MS = 200;

/** After this a window may close, or a frame be removed by another origin. */
export const CLOSING_MS = 1500;

const BYTES_PER_MS = 15_000;

/** The highest window of this origin that holds ours, short of a sandbox that forbids downloads. */
export function outermostWindow(): Window {
  let view: Window = window;
  try {
    // `frameElement` is null at the top, and null or an error below another origin.
    while (view.frameElement) {
      const sandbox = view.frameElement.getAttribute('sandbox');
      if (sandbox !== null && !/allow-downloads/i.test(sandbox)) break;
      view = view.parent;
    }
  } catch {
    // This is as far as it goes.
  }
  return view;
}

function waitFor(size: number): number {
  const view = outermostWindow();
  if (view !== top || view.opener) return CLOSING_MS;
  // A tab without history may close itself too, but is more often an ordinary page.
  const forClosing = history.length < 2 ? size / BYTES_PER_MS : 0;
  return Math.min(NAVIGATION_MS + Math.floor(forClosing), CLOSING_MS);
}

/** Resolves once a download of that many bytes, started just now, no longer needs this page. */
export function handover(size = 0): Promise<void> {
  return new Promise((resolve) => {
    if (downloadsAreSimulated()) resolve();
    else after(waitFor(size), resolve);
  });
}
