import { buildBlob } from '../convert/build-blob.ts';
import { isBlob } from '../platform/is-blob.ts';
import { checkForMark } from './byte-order-mark.ts';
import { clickLink, linksDownload } from './queue/click-link.ts';
import { enqueue } from './queue/download-queue.ts';
import { linkTo } from '../download/link-to.ts';
import { requireDownloads } from './queue/queue-download.ts';
import { startDownload } from './queue/start-download.ts';
import { safeFileName } from './safe-file-name.ts';

/** The options of file-saver 2. */
export interface FileSaverOptions {
  /** Start UTF-8 text and XML with a byte order mark, if the Blob's type names that charset. */
  autoBom?: boolean;
}

const UTF8_TEXT = /^\s*(text\/|\S*[/+]xml).*;\s*charset\s*=\s*"?utf-8/i;

function saveURL(url: string, name: string, options?: FileSaverOptions | boolean): void {
  const link = linkTo(url);
  const isOwn = link.origin === location.origin;
  const follow = (): void => enqueue(() => clickLink(url, name, isOwn ? '' : '_blank'));
  // A blob: URL is read now, since the caller may revoke it before its turn.
  if (isOwn && link.protocol !== 'blob:' && linksDownload()) return follow();

  // Links to other origins ignore `download`. Without CORS, or on an error, a new tab shows the URL.
  const request = new XMLHttpRequest();
  request.open('GET', url);
  request.responseType = 'blob';
  request.onerror = follow;
  request.onload = () =>
    request.status < 300 && request.response ? saveAs(request.response, name, options) : follow();
  request.send();
}

/**
 * The `saveAs` of file-saver 2, on a queue that drops no file. A string is a URL. In the place of
 * the options, `false` asks for the byte order mark, as in file-saver 1.
 *
 * @example
 * saveAs(new Blob([csv], { type: 'text/csv;charset=utf-8' }), 'report.csv', { autoBom: true });
 */
export function saveAs(
  data: Blob | string,
  name?: string,
  options?: FileSaverOptions | boolean,
): void {
  requireDownloads();
  const fileName = safeFileName(String(name || (data as File | undefined)?.name || ''));
  if (typeof data === 'string') return saveURL(data, fileName, options);
  if (!isBlob(data)) throw new TypeError('Cannot save: the data is no Blob or URL');
  const autoBom = options === false || (options as FileSaverOptions | undefined)?.autoBom;
  const queue = (blob: Blob): void => enqueue(() => startDownload(blob, fileName));
  if (autoBom && UTF8_TEXT.test(data.type)) {
    checkForMark(data, (hasMark) => queue(hasMark ? data : buildBlob(['\ufeff', data], {})));
  } else {
    queue(data);
  }
}
