import { keyOf } from '../../../adapters/object-url/blob-url.ts';
import { platformError } from '../../../adapters/platform/errors.ts';
import type { Scope } from '../../../adapters/platform/scope.ts';
import { failsOnFragments, ignoresRanges } from '../../../adapters/platform/vendor.ts';
import { holds, type Feature, type Patcher } from '../../feature.ts';
import { bytePromiser } from '../blob/read-bytes.ts';
import { withAttributes } from '../webidl/interface.ts';
import { cannotSend, patchXHR } from './patch-xhr.ts';
import { answerFor, isMisread, isUnknownToLoader } from './object-url-answer.ts';
import { blobBehind } from './stream-upload.ts';

function cannotLoadObjectURLs(scope: Scope): boolean {
  const url = scope.URL.createObjectURL(new scope.Blob([]));
  scope.URL.revokeObjectURL(url);
  return isUnknownToLoader(scope, url) || failsOnFragments(scope) || ignoresRanges(scope);
}

function patchFetch(scope: Scope, patch: Patcher): void {
  const { fetch: underlying } = scope;
  const promiseBytes = bytePromiser(scope);

  patch.define(
    scope,
    'fetch',
    function fetch(...args: Parameters<Scope['fetch']>): Promise<Response> {
      const [input, init] = args;
      const body = blobBehind(init?.body) || init?.body;
      if (cannotSend(scope, body)) {
        const headers = new scope.Headers(init!.headers || Object(input).headers);
        if (body.type && !headers.has('Content-Type')) headers.set('Content-Type', body.type);
        return promiseBytes(body).then(({ buffer }) =>
          fetch(input, { ...init, headers, body: buffer }),
        );
      }
      const {
        url = String(input),
        method = 'GET',
        headers,
        signal,
      } = Object(input) as Partial<Request>;
      const range = keyOf(url) && new scope.Headers(init?.headers || headers).get('Range');
      if (!isUnknownToLoader(scope, url) && !isMisread(scope, url, range))
        return underlying.apply(scope, args);

      const answer = answerFor(scope, init?.method || method, url, range);
      if (!answer) {
        const why = 'it is revoked, or the method or range is not valid for it';
        return scope.Promise.reject(new TypeError(`Cannot fetch ${url}: ${why}`));
      }
      const { signal: given = signal } = init || {};
      return promiseBytes(answer.body).then((bytes) => {
        if (given?.aborted)
          throw given.reason || platformError('AbortError', `Cannot fetch ${url}: aborted`, scope);
        return withAttributes(new scope.Response(bytes, answer), { url: keyOf(url) });
      });
    },
  );
}

/**
 * Lets XMLHttpRequest and `fetch` send Blobs that the engine cannot send, and load object
 * URLs that the engine does not know.
 */
export const blobXHR: Feature = {
  id: 'blob.xhr',
  probe: (scope) =>
    '__blobwrightXHR' in scope.XMLHttpRequest ||
    !(cannotSend(scope, new scope.Blob([])) || holds(() => cannotLoadObjectURLs(scope))),
  requires: ({ XMLHttpRequest, Blob }) => XMLHttpRequest && Blob,
  install(scope, patch) {
    patchXHR(scope, patch);
    if (typeof scope.fetch === 'function') patchFetch(scope, patch);
    // The retired features wrap the same methods, so the probe needs a flag of its own.
    patch.define(scope.XMLHttpRequest, '__blobwrightXHR', true);
  },
};
