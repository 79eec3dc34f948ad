import { keyOf } from '../../../adapters/object-url/blob-url.ts';
import { lookUp, registryOf } from '../../../adapters/object-url/registry.ts';
import { isScriptURL } from '../../../adapters/platform/marks.ts';
import type { Scope } from '../../../adapters/platform/scope.ts';
import { isBlob } from '../../../adapters/platform/values.ts';

/** What a request for an object URL gets. The names of headers are in lower case. */
export interface Answer {
  status: number;
  statusText: string;
  headers: Record<string, string>;
  body: Blob;
}

const RANGE = /^bytes *= *(\d*) *- *(\d*)$/;

/** Whether a URL means nothing to the page's loader: made in script, or by the Node under happy-dom. */
export function isUnknownToLoader(scope: Scope, given: string): boolean {
  const url = keyOf(given);
  return isScriptURL(url) || (!!scope.document && /^blob:nodedata:/.test(url));
}

function answerWith(body: Blob, status: number, statusText: string): Answer {
  const headers = { 'content-length': String(body.size), 'content-type': body.type };
  return { status, statusText, headers, body };
}

/** The Fetch standard's answer for a blob URL; nothing for a network error. */
export function answerFor(
  scope: Scope,
  method: string,
  url: string,
  range?: string | null,
): Answer | undefined {
  const blob = lookUp(registryOf(scope), url);
  if (!isBlob(blob, scope) || method.toUpperCase() !== 'GET') return undefined;
  if (range == null) return answerWith(blob, 200, 'OK');

  const { size, type } = blob;
  const [, first, last] = RANGE.exec(range) || [];
  // Without a first byte, the number counts from the end.
  const start = first ? +first : Math.max(size - +last!, 0);
  const end = first && last ? Math.min(+last + 1, size) : size;
  if (!(start < end)) return undefined;
  const answer = answerWith(blob.slice(start, end, type), 206, 'Partial Content');
  answer.headers['content-range'] = `bytes ${start}-${end - 1}/${size}`;
  return answer;
}
