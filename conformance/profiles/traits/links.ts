import { define, without, wrap, type Trait } from '../edit.ts';
import { addClue, click, harness, navigation } from '../natives.ts';
import { isRealDownload } from '../real-download.ts';

interface Navigate extends Event {
  destination: { url: string };
  /** The link's `download` attribute, if Chromium is about to honour it. */
  downloadRequest: string | null;
  sourceElement: Element | null;
}

const IGNORES_DOWNLOAD =
  "This browser ignores a link's download attribute, and opens the link instead";
const IGNORES_BLOB_LINKS =
  "This browser does not download from a link to a blob: or data: URL. It saves only through navigator.msSaveBlob, which Blobwright's save() and polyfills use";

/**
 * Cancels the navigations and downloads that `test` picks. Chromium announces them after the page's
 * own click listeners have run, and for links outside the document too. `why` is the clue.
 */
function cancelWhere(why: string, test: (event: Navigate) => unknown): void {
  navigation?.addEventListener('navigate', (event) => {
    if (!event.defaultPrevented && !isRealDownload() && test(event as Navigate)) {
      event.preventDefault();
      addClue(why);
    }
  });
}

/** A frame downloads what it cannot show, as the page would, and lets the page live on if it can. */
function followInFrame(url: string): void {
  const frame = document.createElement('iframe');
  frame.style.display = 'none';
  frame.src = url;
  document.documentElement.appendChild(frame);
}

/** The `download` property is there, but the link is followed like any other: iOS 10.3 to 12. */
export const downloadIsIgnored: Trait = () =>
  cancelWhere(IGNORES_DOWNLOAD, ({ downloadRequest, destination }) => {
    if (downloadRequest !== null) followInFrame(destination.url);
    return downloadRequest !== null;
  });

export const noDownloadAttribute: Trait = () => {
  without('HTMLAnchorElement#download HTMLAreaElement#download')();
  downloadIsIgnored();
};

/** Firefox before 75. It must come before the traits that follow links. */
export const detachedLinksDoNothing: Trait = () =>
  cancelWhere(
    'This browser ignores a click on a link that is not in the document',
    ({ sourceElement }) => sourceElement && !document.documentElement.contains(sourceElement),
  );

/** IE and EdgeHTML: a `data:` URL cannot be opened as a page, and a link to a Blob does nothing. */
export const blobLinksDoNothing: Trait = () =>
  cancelWhere(IGNORES_BLOB_LINKS, ({ destination: { url }, downloadRequest }) => {
    if (downloadRequest === null) return /^(blob|data):/.test(url);
    if (!/^blob:/.test(url)) return false;
    harness?.noteDroppedDownload();
    return true;
  });

/** IE shows neither kind of URL in a frame or a new window. */
export const noBlobDocuments: Trait = () => {
  const isRefused = (url: unknown): boolean => /^(blob|data):/.test(String(url));
  const guardSource = (setSource: (url: string) => void) =>
    function (this: HTMLIFrameElement, url: string) {
      if (!isRefused(url)) setSource.call(this, url);
    };
  wrap('HTMLIFrameElement#src', guardSource, 'set');
  wrap<typeof open>('open', (original) => (...args) => {
    if (isRefused(args[0])) throw new Error('Access is denied.');
    return original.apply(self, args);
  });
};

export const onlyControlsHaveClick: Trait = () => {
  without('HTMLElement#click')();
  define('HTMLButtonElement#click', click);
  define('HTMLInputElement#click', click);
};
