// WebKit and Firefox may report no error if a connection closes early, so we count the bytes ourselves.
// https://www.rfc-editor.org/rfc/rfc9112#section-8
import { hidesCutConnections } from '../../platform/download-support.ts';

/** Browsers pass any other Content-Encoding, such as `identity` or `UTF-8`, through unchanged. */
export function isCompression(contentEncoding: string | null | undefined): boolean {
  return /gzip|deflate|\b(br|zstd|dc[bz])\b/i.test(contentEncoding || '');
}

/**
 * The largest Content-Length that a whole body can have if CORS hides its Content-Encoding. To data
 * that does not shrink, gzip adds a header, and 5 bytes a block.
 */
export const maxGzipLength = (size: number): number => size * 1.0005 + 32;

const MAX_TIMINGS = 200;

let observer: PerformanceObserver | undefined;
let timings: PerformanceEntry[] = [];

function keepTimings(entries: PerformanceEntry[]): void {
  timings = timings.concat(entries).slice(-MAX_TIMINGS);
}

/** Starts to note Resource Timing entries, since the page's own buffer takes only its first 250. */
export function watchTransfers(): void {
  if (observer || !hidesCutConnections() || typeof PerformanceObserver !== 'function') return;
  observer = new PerformanceObserver((list) => keepTimings(list.getEntries()));
  observer.observe({ entryTypes: ['resource'] });
}

/** How many bytes of a body came before decompression, if the engine tells. */
function bytesReceived({ redirected, url }: Response, loaded: number): number | undefined {
  keepTimings(observer?.takeRecords?.() || []);
  const entries = performance.getEntriesByType('resource').concat(timings);
  // An entry is named after the URL before any redirect.
  return (entries as PerformanceResourceTiming[])
    .filter((entry) => entry.decodedBodySize === loaded && (redirected || entry.name === url))
    .pop()?.encodedBodySize;
}

/** Whether a response, whose body came to `loaded` bytes, ended before its Content-Length. */
export function isCut(response: Response, loaded: number): boolean {
  const { headers, type } = response;
  const length = Number(headers.get('content-length'));
  const isCompressed = isCompression(headers.get('content-encoding'));
  if (!isCompressed && type !== 'cors') return loaded < length;
  if (!hidesCutConnections()) return false;
  const received = bytesReceived(response, loaded);
  return received ? received < length : !isCompressed && maxGzipLength(loaded) < length;
}
