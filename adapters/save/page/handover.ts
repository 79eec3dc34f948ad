// A download starts some time after its click, and is lost if the page goes away before that. No
// event marks the start, so these waits were measured in Chromium, Firefox and WebKit, plus a margin.
import { isFirefox } from '../../platform/firefox.ts';
import { fileChanged } from '../common/errors.ts';
import { downloadWindow } from './download-window.ts';
import { afterPendingLinks } from './pending-links.ts';
import { after } from './timer.ts';

/** How long to wait before the page may navigate. */
const NAVIGATION_MS = 200;

/** How long to wait before a window may close, or a cross-origin parent may remove our frame. */
export const CLOSING_MS = 1500;

const BYTES_PER_MS = 15_000;

let lastCheck: Promise<void> | undefined;
let nextCheck: Promise<void> | undefined;

/** Waits for the browser to accept the links so far. A check costs a frame, so a burst shares one. */
function linksAccepted(): Promise<void> {
  return (nextCheck ||= Promise.resolve(lastCheck).then(() => {
    nextCheck = undefined;
    return (lastCheck = new Promise(afterPendingLinks));
  }));
}

/** Resolves once the download that has just started no longer needs the page. */
export async function handover(blob?: Blob): Promise<void> {
  try {
    // The browser copies a Blob out of the page piece by piece. Reading the last byte waits for that.
    await blob?.slice(-1).arrayBuffer();
  } catch (error) {
    // The download of a file that was changed or removed fails. Firefox saves a changed one as it is
    // now, and aborts the read of a removed one.
    const lost = isFirefox() ? /^AbortError$/ : /^Not(Readable|Found)Error$/;
    if (lost.test((error as Error).name)) throw fileChanged();
  }
  const view = downloadWindow();
  // A tab without history can close itself, but rarely does, so it waits longer only for large files.
  // https://html.spec.whatwg.org/multipage/nav-history-apis.html#script-closable
  const extra = blob && history.length < 2 ? Math.floor(blob.size / BYTES_PER_MS) : 0;
  const wait =
    view !== top || view.opener ? CLOSING_MS : Math.min(NAVIGATION_MS + extra, CLOSING_MS);
  await linksAccepted();
  return new Promise((resolve) => after(wait, resolve));
}
