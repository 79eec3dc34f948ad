import type { Scope } from '../../../adapters/platform/scope.ts';
import type { Bytes } from '../blob/read-bytes.ts';
import { packageData } from '../file-reader/package-data.ts';
import { withAttributes } from '../webidl/interface.ts';
import type { Answer } from './object-url-answer.ts';

/** The members that `respond` shadows with own properties. */
const MEMBERS = [
  'readyState',
  'status',
  'statusText',
  'response',
  'responseText',
  'getResponseHeader',
  'getAllResponseHeaders',
];

function fire(scope: Scope, request: XMLHttpRequest, type: string, size = 0): void {
  const event = scope.document ? scope.document.createEvent('Event') : new scope.Event(type);
  event.initEvent(type, false, false);
  request.dispatchEvent(
    withAttributes(event, { lengthComputable: size > 0, loaded: size, total: size }),
  );
}

function parseJSON(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return null;
  }
}

function contentOf({ responseType }: XMLHttpRequest, body: Blob, bytes: Bytes): object {
  if (responseType === 'blob') return { response: body };
  if (responseType === 'arraybuffer') return { response: bytes.buffer };
  const text = packageData('readAsText', bytes, body.type) as string;
  if (responseType === 'json') return { response: parseJSON(text) };
  return responseType === 'document' ? {} : { response: text, responseText: text };
}

/** Completes a request that the engine never sent, with an emulated response. */
export function respond(scope: Scope, request: XMLHttpRequest, answer: Answer, bytes: Bytes): void {
  const { status, statusText, headers, body } = answer;
  const lines = Object.keys(headers)
    .sort()
    .map((name) => `${name}: ${headers[name]}\r\n`);
  withAttributes(request, {
    ...contentOf(request, body, bytes),
    readyState: 4,
    status,
    statusText,
    getResponseHeader: (name: string) => headers[name.toLowerCase()] ?? null,
    getAllResponseHeaders: () => lines.join(''),
  });
  for (const type of ['readystatechange', 'load', 'loadend'])
    fire(scope, request, type, bytes.length);
}

/** Ends such a request with an `error` or `abort` event. */
export function failRequest(scope: Scope, request: XMLHttpRequest, why: 'error' | 'abort'): void {
  withAttributes(request, { readyState: 4 });
  for (const type of ['readystatechange', why, 'loadend']) fire(scope, request, type);
}

/** Removes our own properties from a request, so that it can be opened again. */
export function forgetResponse(request: XMLHttpRequest): void {
  for (const name of MEMBERS) delete Object(request)[name];
}
