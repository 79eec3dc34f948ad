import { createClick } from '../../platform/links.ts';
import { objectURLs } from '../../platform/vendor.ts';
import { ignore } from '../common/errors.ts';
import { createLink } from '../page/elements.ts';
import { temporaryURL } from '../page/object-urls.ts';
import type { DownloadRoute } from '../route/route.ts';
import type { SaveHost } from './host.ts';

function clickLink(url: string, name: string): void {
  const click = createClick(document, false);
  // Otherwise jsdom logs that it cannot navigate, and happy-dom navigates.
  click.preventDefault();
  createLink(url, name).dispatchEvent(click);
}

/** Creates one link and passes the app's own Blob, as spies written for file-saver expect. */
const link: DownloadRoute = {
  via: 'anchor',
  send: (blob, name) => clickLink(temporaryURL(blob), name),
};

/** How jsdom and happy-dom differ from a browser. Nothing waits, so fake timers cannot block a save. */
export const simulatedDownloads = {
  downloadRoute: () => objectURLs() && link,
  enqueue: (job) => job(),
  handover: ignore,
  clickLink,
  keepsArguments: true,
} satisfies Partial<SaveHost>;
