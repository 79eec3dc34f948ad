import { keyOf } from '../../../adapters/object-url/blob-url.ts';
import { platformError } from '../../../adapters/platform/errors.ts';
import { partsOf } from '../../../adapters/platform/marks.ts';
import type { Scope } from '../../../adapters/platform/scope.ts';
import { isBlob } from '../../../adapters/platform/values.ts';
import { sendsEmptyBlobs } from '../../../adapters/platform/vendor.ts';
import type { Patcher } from '../../feature.ts';
import { byteReader, type Bytes } from '../blob/read-bytes.ts';
import { withAttributes } from '../webidl/interface.ts';
import { answerForBlob, blobAt, isMisread, isUnknownToLoader } from './object-url-answer.ts';
import { failRequest, forgetResponse, respond } from './respond.ts';
import { blobBehind } from './stream-upload.ts';

/** The state of a request from one `open` to the next. */
interface Exchange {
  method: string;
  url: string;
  /** The Blob behind `url` at the time of `open`. */
  blob?: Blob;
  isAsync: boolean;
  headers: Record<string, string | undefined>;
  /** Whether we are still reading a Blob for it. The engine has not been told to send yet. */
  isReading?: boolean;
  /** Whether we emulated its response, with own properties that the next `open` must remove. */
  isOurs?: boolean;
}

type Request = XMLHttpRequest & { __blobwrightExchange?: Exchange };
type Opening = [method: string, url: string, async?: boolean];

/** XMLHttpRequest sends a script Blob as text, and in Android 4 and PhantomJS 1.9 any Blob as empty. */
export function cannotSend(scope: Scope, body: unknown): body is Blob {
  return isBlob(body, scope) && (!!partsOf(body) || sendsEmptyBlobs(scope));
}

/** A synchronous request for a range is left to the engine, since a page cannot read a Blob at once. */
function needsOurAnswer(scope: Scope, { url, isAsync, headers }: Exchange): boolean {
  return isUnknownToLoader(scope, url) || (isAsync && isMisread(scope, url, headers.range));
}

/**
 * Makes XMLHttpRequest send such a Blob as bytes, and load the object URLs that only the registry
 * knows.
 */
export function patchXHR(scope: Scope, patch: Patcher): void {
  const { prototype } = scope.XMLHttpRequest;
  const { setRequestHeader, send, abort } = prototype;
  const open = prototype.open as (...opening: Opening) => void;
  const readBytes = byteReader(scope);

  /** Reads a Blob for a request. The request fails if the Blob is missing or unreadable. */
  function read(request: Request, blob: Blob | undefined, use: (bytes: Bytes) => void): void {
    const exchange = request.__blobwrightExchange!;
    const finish = (bytes?: Bytes): void => {
      if (request.__blobwrightExchange !== exchange || !exchange.isReading) return;
      exchange.isReading = false;
      if (bytes) return use(bytes);
      exchange.isOurs = true;
      failRequest(scope, request, 'error');
    };
    const settle = (bytes?: Bytes): unknown =>
      exchange.isAsync ? setTimeout(() => finish(bytes)) : finish(bytes);

    exchange.isReading = true;
    if (blob) readBytes(blob, { load: settle, fail: () => settle() });
    else settle();
    if (exchange.isAsync || !exchange.isReading) return;
    exchange.isReading = false;
    const why = 'this engine cannot read it at once; pass true as the third argument of open()';
    throw platformError('NotSupportedError', `Cannot use the Blob: ${why}`, scope);
  }

  patch.define(prototype, 'open', function (this: Request, ...opening: Opening) {
    if (this.__blobwrightExchange?.isOurs) forgetResponse(this);
    const [method, given] = opening;
    // Before Safari 11, WebKit does not find an object URL that has a fragment, so strip it.
    // https://w3c.github.io/FileAPI/#blob-url-resolve
    const url = keyOf(given);
    open.apply(this, url ? ([method, url, ...opening.slice(2)] as Opening) : opening);
    const isAsync = opening.length < 3 || !!opening[2];
    // The URL is resolved now, so a revoke before `send` does not fail the request.
    // https://url.spec.whatwg.org/#concept-url-blob-entry
    const blob = url ? blobAt(scope, url) : undefined;
    withAttributes(this, { __blobwrightExchange: { method, url, blob, isAsync, headers: {} } });
  });

  patch.define(
    prototype,
    'setRequestHeader',
    function (this: Request, name: string, value: string) {
      setRequestHeader.call(this, name, value);
      const exchange = this.__blobwrightExchange;
      if (exchange) exchange.headers[String(name).toLowerCase()] = value;
    },
  );

  patch.define(prototype, 'send', function (this: Request, ...args: Parameters<typeof send>) {
    const body = blobBehind(args[0]) || args[0];
    const exchange = this.__blobwrightExchange;
    if (exchange && needsOurAnswer(scope, exchange)) {
      const answer = answerForBlob(exchange.blob, exchange.method, exchange.headers.range);
      exchange.isOurs = true;
      read(this, answer?.body, (bytes) => respond(scope, this, answer!, bytes));
    } else if (exchange && cannotSend(scope, body)) {
      if (body.type && !exchange.headers['content-type'])
        this.setRequestHeader('Content-Type', body.type);
      read(this, body, (bytes) => send.call(this, bytes.buffer));
    } else {
      send.apply(this, args);
    }
  });

  patch.define(prototype, 'abort', function (this: Request) {
    const exchange = this.__blobwrightExchange;
    abort.call(this);
    if (!exchange?.isReading) return;
    exchange.isReading = false;
    exchange.isOurs = true;
    failRequest(scope, this, 'abort');
  });
}
