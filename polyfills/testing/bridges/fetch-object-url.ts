import { keyOf } from '../../../adapters/object-url/blob-url.ts';
import { lookUp, registryOf } from '../../../adapters/object-url/registry.ts';
import { isBlob } from '../../../adapters/platform/is-blob.ts';
import type { Scope } from '../../../adapters/platform/scope.ts';

/** Captures the first and the last position. Without a first, the last is a length from the end. */
const BYTE_RANGE = /^bytes\s*=\s*(\d*)\s*-\s*(\d*)$/;

/** The start and the end of what a Range header asks for, if the content has any of it. */
function rangeOf(header: string, size: number): [number, number] | undefined {
  const [, first, last] = BYTE_RANGE.exec(header) ?? [];
  const start = first ? Number(first) : Math.max(size - Number(last || 0), 0);
  const end = first && last ? Math.min(Number(last) + 1, size) : size;
  return start < end ? [start, end] : undefined;
}

/** The Fetch standard's answer for a `blob:` URL, from the registry. */
export async function fetchObjectURL(
  scope: Scope,
  input: RequestInfo | URL,
  init?: RequestInit,
): Promise<Response> {
  const request: Partial<Request> = Object(input);
  const url = keyOf(request.url ?? String(input));
  const {
    method = request.method,
    headers = request.headers,
    signal = request.signal,
  } = init ?? {};
  const refusal = (why: string): TypeError => new TypeError(`Cannot fetch ${url}: ${why}`);

  // Nothing is awaited before this, so the caller may revoke the URL straight after the call.
  const blob = lookUp(registryOf(scope), url);
  if (signal?.aborted) throw signal.reason;
  if (!isBlob(blob, scope)) throw refusal('it was revoked, or is no object URL of this page');
  if (method && method.toUpperCase() !== 'GET') throw refusal('an object URL only answers GET');

  const buffer = await blob.arrayBuffer();
  const whole = new Uint8Array(buffer);
  if (signal?.aborted) throw signal.reason;
  const asked = new scope.Headers(headers).get('Range');
  const range = asked === null ? [0, whole.length] : rangeOf(asked, whole.length);
  if (!range) throw refusal(`it has ${whole.length} bytes, and the range is ${asked}`);

  const [start = 0, end = 0] = range;
  const response = new scope.Response(whole.subarray(start, end), {
    status: asked ? 206 : 200,
    statusText: asked ? 'Partial Content' : 'OK',
    headers: {
      'Content-Length': String(end - start),
      'Content-Type': blob.type,
      ...(asked && { 'Content-Range': `bytes ${start}-${end - 1}/${whole.length}` }),
    },
  });
  return Object.defineProperty(response, 'url', { value: url, configurable: true });
}
