import { keyOf } from '../../../adapters/object-url/blob-url.ts';
import { lookUp, registryOf } from '../../../adapters/object-url/registry.ts';
import { isScriptURL } from '../../../adapters/platform/marks.ts';
import type { Scope } from '../../../adapters/platform/scope.ts';
import { isBlob } from '../../../adapters/platform/values.ts';
import { ignoresRanges } from '../../../adapters/platform/vendor.ts';

/** The response to a request for an object URL. Header names are in lower case. */
export interface Answer {
  status: number;
  statusText: string;
  headers: Record<string, string>;
  body: Blob;
}

const RANGE = /^bytes *= *(\d*) *- *(\d*)$/;

/** Whether the engine cannot load a URL: we made it up, or Node made it for happy-dom. */
export function isUnknownToLoader(scope: Scope, given: string): boolean {
  const url = keyOf(given);
  return isScriptURL(url) || (!!scope.document && /^blob:nodedata:/.test(url));
}

/**
 * Whether old Firefox would ignore a part of a request for a registered Blob: its range, or in
 * Firefox 68 a query, which makes it another URL. https://w3c.github.io/FileAPI/#blob-url-resolve
 */
export function isMisread(scope: Scope, url: string, range?: string | null): boolean {
  const parts = keyOf(url).split('?');
  return ignoresRanges(scope) && (!!range || parts.length > 1) && !!blobAt(scope, parts[0]!);
}

function answerWith(body: Blob, status: number, statusText: string): Answer {
  const headers = { 'content-length': String(body.size), 'content-type': body.type };
  return { status, statusText, headers, body };
}

/** The Blob behind an object URL, unless the URL is revoked or is that of a MediaSource. */
export function blobAt(scope: Scope, url: string): Blob | undefined {
  const source = lookUp(registryOf(scope), url);
  return isBlob(source, scope) ? source : undefined;
}

/**
 * The response to a request for a Blob's URL, or undefined for a network error.
 * https://fetch.spec.whatwg.org/#scheme-fetch
 */
export function answerForBlob(
  blob: Blob | undefined,
  method: string,
  range?: string | null,
): Answer | undefined {
  if (!blob || String(method).toUpperCase() !== 'GET') return undefined;
  if (range == null) return answerWith(blob, 200, 'OK');

  const { size, type } = blob;
  const [, first, last] = RANGE.exec(range) || [];
  // `bytes=-N` means the last N bytes.
  const start = first ? +first : Math.max(size - +last!, 0);
  const end = first && last ? Math.min(+last + 1, size) : size;
  if (!(start < end)) return undefined;
  const answer = answerWith(blob.slice(start, end, type), 206, 'Partial Content');
  answer.headers['content-range'] = `bytes ${start}-${end - 1}/${size}`;
  return answer;
}

/** Like `answerForBlob`, for the Blob that is behind a URL now. */
export function answerFor(
  scope: Scope,
  method: string,
  url: string,
  range?: string | null,
): Answer | undefined {
  return answerForBlob(blobAt(scope, url), method, range);
}
