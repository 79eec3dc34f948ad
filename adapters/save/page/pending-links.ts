import { dropsPendingDownloads } from '../../platform/download-support.ts';
import { hiddenFrame, LINGER_MS, removeNode } from './elements.ts';

/**
 * Calls back once the browser has accepted the links that were clicked so far, however long it stalls.
 * WebKit decides on links and navigations in order, so a frame that navigates now loads after that.
 * The callback may be called twice.
 */
export function afterPendingLinks(callback: () => void): void {
  if (!dropsPendingDownloads()) return callback();
  const frame = hiddenFrame();
  frame.onload = () => {
    removeNode(frame);
    callback();
  };
  frame.src = 'about:blank';
  // The frame never loads if the page stops its loads, or removes it.
  setTimeout(callback, LINGER_MS);
}
