import { constructBlob } from '../convert/build-blob.ts';
import { isBlob } from '../platform/values.ts';
import { checkForBOM, BOM } from './common/byte-order-mark.ts';
import { maxGzipLength } from './common/content-length.ts';
import { noDownloads } from './common/errors.ts';
import type { DownloadHost } from './host/host.ts';
import { missingExtension } from './names/media-types.ts';
import { safeFileName } from './names/safe-file-name.ts';
import { hasRoomForFrame } from './page/elements.ts';
import {
  followLink,
  isOwnOrigin,
  linksDownload,
  openInTab,
  resolveURL,
} from './page/follow-link.ts';
import { downloadHost, queueDownload, startDownload } from './queue-download.ts';

/** The options of file-saver 2. */
export interface FileSaverOptions {
  /** Start UTF-8 text and XML with a byte order mark, if the Blob's type names that charset. */
  autoBom?: boolean;
}

type Options = FileSaverOptions | boolean | undefined;

const UTF8_TEXT = /^\s*(text\/|\S*[/+]xml).*;\s*charset\s*=\s*"?utf-8/i;

function saveBlob(blob: Blob, name: string, host: DownloadHost, options: Options): void {
  if (host.keepsArguments) return startDownload(blob, name, host);
  if (!isBlob(blob)) throw new TypeError('Cannot save: the data is neither a Blob nor a URL');

  const fullName = /\.\w+$/.test(name) ? name : name + missingExtension(blob.type);
  const autoBom = typeof options === 'boolean' ? !options : options?.autoBom;
  if (!autoBom || !UTF8_TEXT.test(blob.type)) return queueDownload(blob, fullName, host);
  checkForBOM(blob, (hasBOM) =>
    queueDownload(hasBOM ? blob : constructBlob([BOM, blob], { type: blob.type }), fullName, host),
  );
}

/** Fetches a URL and saves the response. If that fails, as it does without CORS, opens a new tab. */
export function fetchOrShow(
  url: string,
  name: string,
  host: DownloadHost,
  options?: Options,
): void {
  const show = (): void => openInTab(url);
  const request = new XMLHttpRequest();
  request.open('GET', url);
  request.responseType = 'blob';
  request.onerror = show;
  request.onload = ({ loaded, total }) => {
    const { response, status } = request;
    // Old engines give a `data:` or `file:` URL the status 0. From 204 on, there is no whole file.
    const isWhole = status < 204 && total <= maxGzipLength(loaded);
    if (isWhole && response) saveBlob(response, name, host, options);
    else show();
  };
  request.send();
}

function saveURL(url: string, name: string, host: DownloadHost, options: Options): void {
  const link = resolveURL(url);
  const { href } = link;
  const fetchIt = (): void => fetchOrShow(href, name, host, options);
  // Fetch a `blob:` URL, since `frame-src` often forbids it and the caller may revoke it at once.
  const isLinkable = isOwnOrigin(link) && link.protocol !== 'blob:' && linksDownload();
  if (!isLinkable || !hasRoomForFrame()) return fetchIt();
  followLink(href, safeFileName(name), fetchIt);
}

/**
 * The `saveAs` of file-saver 2, except that it drops no file of a burst. A string is a URL. Passing
 * `false` as the options adds a byte order mark, as in file-saver 1.
 *
 * @example
 * saveAs(new Blob([csv], { type: 'text/csv;charset=utf-8' }), 'report.csv', { autoBom: true });
 */
export function saveAs(
  data: Blob | string,
  name?: string,
  options?: FileSaverOptions | boolean,
): void {
  const fileName = String(name || (data as File | undefined)?.name || 'download');
  const host = downloadHost();
  const isURL = typeof data === 'string';
  if (isURL && host.clickLink) return host.clickLink(data, fileName);
  if (!host.downloadRoute()) throw noDownloads();
  if (isURL) saveURL(data, fileName, host, options);
  else saveBlob(data, fileName, host, options);
}
