import { keyOf } from '../../../adapters/object-url/blob-url.ts';
import type { Scope } from '../../../adapters/platform/scope.ts';
import { answerFor } from '../../standard/network/object-url-answer.ts';
import { nodeModule } from '../node.ts';

/** Answers a `fetch` of a `blob:` URL from the registry. */
export async function fetchObjectURL(
  scope: Scope,
  input: RequestInfo | URL,
  init: RequestInit = {},
): Promise<Response> {
  const request: Partial<Request> = Object(input);
  const url = keyOf(request.url ?? String(input));
  const { method = request.method, headers = request.headers, signal = request.signal } = init;
  if (signal?.aborted) throw signal.reason;

  // Nothing is awaited before this, so the caller may revoke the URL straight after the call.
  const range = new scope.Headers(headers).get('Range');
  const answer = answerFor(scope, method ?? 'GET', url, range);
  if (!answer) {
    const why = answerFor(scope, 'GET', url)
      ? 'an object URL only answers GET, and only for a range of bytes that it has'
      : 'it was revoked, or is not an object URL of this page';
    throw new TypeError(`Cannot fetch ${url}: ${why}`);
  }

  const buffer = await answer.body.arrayBuffer();
  if (signal?.aborted) throw signal.reason;
  // Copy into a Buffer: happy-dom 21 stringifies an ArrayBuffer from any realm but Node's.
  const bytes = nodeModule('buffer').Buffer.from(new Uint8Array(buffer));
  const response = new scope.Response(bytes, answer);
  return Object.defineProperty(response, 'url', { value: url, configurable: true });
}
