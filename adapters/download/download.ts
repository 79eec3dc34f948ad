import { isFirefox } from '../platform/firefox.ts';
import { throwIfAborted } from '../platform/task.ts';
import { brandOf, isBlob } from '../platform/values.ts';
import { watchTransfers } from '../save/common/content-length.ts';
import { httpError, ignore } from '../save/common/errors.ts';
import type { SaveResult } from '../save/common/types.ts';
import { browser } from '../save/host/browser.ts';
import { chooseHost } from '../save/host/index.ts';
import { requireRoute } from '../save/route/index.ts';
import { save } from '../save/save.ts';
import { withTimeout } from '../save/source/response.ts';
import { abortDestination } from '../save/store/destination.ts';
import { downloadInBrowser } from './download-in-browser.ts';
import type { DownloadOptions } from './download-options.ts';
import { fieldsOf, pairsOf } from './pairs-of.ts';
import { isUnrequestedRange, networkError, requestWithXHR } from './request-with-xhr.ts';

/** Turns a plain object into the body of a form, which neither fetch nor XHR does. */
function withEncodedFields(options: DownloadOptions): DownloadOptions {
  const { body } = options;
  // A Blob or FormData from a polyfill may have no brand of its own.
  if (brandOf(body) !== 'Object' || isBlob(body) || 'append' in Object(body)) return options;
  const fields = fieldsOf(body);
  const headers = pairsOf(options.headers) as [string, string][];
  if (headers.some(([name]) => /^content-type$/i.test(name))) {
    throw new TypeError('Cannot download: with a Content-Type, `body` must be text or bytes');
  }
  return {
    ...options,
    body: fields.map((field) => field.map(encodeURIComponent).join('=')).join('&'),
    headers: headers.concat([['Content-Type', 'application/x-www-form-urlencoded']]),
  };
}

function fetchAndSave(url: string, options: DownloadOptions): Promise<SaveResult> {
  const { name, method, headers, body, credentials, signal, timeout } = options;
  if (typeof fetch !== 'function' || !('body' in Response.prototype)) {
    return requestWithXHR(url, options).then((file) =>
      save(file.blob, name || options.handle?.name || file.name, {
        ...options,
        onProgress: undefined,
      }),
    );
  }
  // A failed save cancels the body. That leaves open a request whose headers have yet to come, and in
  // Firefox one that has stalled.
  const mustAbort = (timeout || isFirefox()) && typeof AbortController === 'function';
  const stop = mustAbort ? new AbortController() : undefined;
  // Built first, so that a bad header or method is not reported as a network error.
  const request = new Request(url, {
    method,
    headers: pairsOf(headers) as [string, string][],
    body: body as BodyInit,
    credentials,
    signal: stop?.signal || signal,
  });
  watchTransfers();
  const response = fetch(request).then(
    (answer) => {
      if (!isUnrequestedRange(answer.status, answer.headers.get('content-range'), options))
        return answer;
      answer.body?.cancel?.().catch(ignore);
      throw httpError(answer.url, answer.status, '');
    },
    () => Promise.reject(networkError(url)),
  );
  const saving = save(withTimeout(response, url, timeout), name, options);
  saving.catch(() => stop?.abort());
  return saving;
}

/** A longer delay overflows `setTimeout`, which then fires at once. */
const MAX_DELAY_MS = 0x7fffffff;

function timeoutOf({ timeout }: DownloadOptions): number | undefined {
  if (timeout == null) return undefined;
  if (timeout >= 0) return Math.min(timeout, MAX_DELAY_MS);
  throw new TypeError('Cannot download: `timeout` is not a number of milliseconds');
}

/** When a connection is cut, browsers say only "network error" or "Load failed". */
function withURL(error: Error | undefined, url: string): unknown {
  const isTerse = error?.name === 'TypeError' && !/^Cannot/.test(error.message);
  return isTerse
    ? new TypeError(`Cannot download ${url}: ${error.message}`, { cause: error })
    : error;
}

function startDownload(url: string | URL, options: DownloadOptions): Promise<SaveResult> {
  const href = brandOf(url) === 'URL' ? String(url) : url;
  if (!href || typeof href !== 'string') throw new TypeError('Cannot download: no URL');
  // The URL parser skips these characters.
  if (/^javascript:/i.test(href.replace(/[\0- ]/g, '')))
    throw new TypeError('Cannot download a javascript: URL');
  throwIfAborted(options.signal);
  const { mode = 'fetch', method = options.body == null ? 'GET' : 'POST' } = options;
  const settings = { ...options, method, timeout: timeoutOf(options) };
  const host = chooseHost(browser());
  if (mode === 'browser') return downloadInBrowser(href, settings, host);
  if (mode !== 'fetch' || options.cookie)
    throw new TypeError(
      "Cannot download: `mode` is 'fetch' or 'browser', and `cookie` needs 'browser'",
    );
  if (/^head$/i.test(method)) throw new TypeError('Cannot download: HEAD gets no file; use GET');
  if (!options.to) requireRoute(options, host);
  const saving = fetchAndSave(href, withEncodedFields(settings));
  return saving.catch((error) => Promise.reject(withURL(error, href)));
}

/**
 * Fetches a URL, with one request, and saves the response. An error status rejects with an HttpError.
 *
 * @example
 * await download('/reports/7', { headers: { Authorization: `Bearer ${token}` }, onProgress });
 */
export async function download(
  url: string | URL,
  options: DownloadOptions = {},
): Promise<SaveResult> {
  try {
    return await startDownload(url, options);
  } catch (error) {
    abortDestination(options, error);
    throw error;
  }
}
