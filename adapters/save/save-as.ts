import { constructBlob } from '../convert/build-blob.ts';
import { isBlob } from '../platform/values.ts';
import { checkForBOM, BOM } from './common/byte-order-mark.ts';
import { isTruncated } from './common/content-length.ts';
import { isFileStatus, noDownloads } from './common/errors.ts';
import type { DownloadHost } from './host/host.ts';
import { missingExtension } from './names/media-types.ts';
import { safeFileName } from './names/safe-file-name.ts';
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
  const show = (): void => host.enqueue(() => openInTab(url));
  const request = new XMLHttpRequest();
  request.open('GET', url);
  request.responseType = 'blob';
  request.onerror = show;
  request.onload = ({ loaded, total }) => {
    // Old engines give a `data:` or `file:` URL the status 0.
    const { response, status } = request;
    const isWhole = status !== 206 && !isTruncated(loaded, total, true);
    if (isFileStatus(status || 200) && isWhole && response) saveBlob(response, name, host, options);
    else show();
  };
  request.send();
}

function saveURL(url: string, name: string, host: DownloadHost, options: Options): void {
  const link = resolveURL(url);
  const { href } = link;
  const fetchIt = (): void => fetchOrShow(href, name, host, options);
  // Fetch a `blob:` URL now, since the caller may revoke it while it waits in the queue.
  if (!isOwnOrigin(link) || link.protocol === 'blob:' || !linksDownload()) return fetchIt();
  host.enqueue(() => followLink(href, safeFileName(name), { onPage: fetchIt, onRefusal: fetchIt }));
}

/**
 * The `saveAs` of file-saver 2, with a queue so that no file is dropped. A string is a URL. Passing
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
