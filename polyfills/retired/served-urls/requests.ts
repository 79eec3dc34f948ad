import type { Scope } from '../../../adapters/platform/scope.ts';
import type { Patcher } from '../../feature.ts';
import { standInFor, type URLServer } from './server.ts';

type Opening = [method: string, url: string, async?: boolean];

function serveXHR(scope: Scope, patch: Patcher, server: URLServer): void {
  const { prototype } = scope.XMLHttpRequest;
  const { send, abort } = prototype;
  const open = prototype.open as (...opening: Opening) => void;
  // A property in the place of a WeakMap, which old engines lack. Each server has its own.
  const key = `__blobwrightOpening${Math.random()}`;
  const openingOf = (request: XMLHttpRequest): Opening | undefined => Object(request)[key];
  function setOpening(request: XMLHttpRequest, value?: Opening): void {
    if (value || openingOf(request))
      Object.defineProperty(request, key, { value, configurable: true });
  }

  patch.define(prototype, 'open', function (this: XMLHttpRequest, ...opening: Opening) {
    open.apply(this, opening);
    setOpening(this, server.serves(String(opening[1])) ? opening : undefined);
  });

  patch.define(prototype, 'send', function (this: XMLHttpRequest, ...body: []) {
    const opening = openingOf(this);
    if (!opening) return send.apply(this, body);
    const [method, url] = opening;
    const async = opening.length < 3 || !!opening[2];
    server.open(String(url), (resource) => {
      if (openingOf(this) !== opening) return;
      setOpening(this);
      const standIn = standInFor(scope, String(url), resource);
      // A request that is open already fires no event when it is opened again.
      open.call(this, method, standIn.url, async);
      this.addEventListener('loadend', standIn.release, false);
      send.apply(this, body);
    });
    if (async || !openingOf(this)) return;
    setOpening(this);
    throw new Error(`Cannot load ${url} synchronously: pass true as the third argument of open()`);
  });

  patch.define(prototype, 'abort', function (this: XMLHttpRequest) {
    setOpening(this);
    abort.call(this);
  });
}

function serveFetch(scope: Scope, patch: Patcher, server: URLServer): void {
  const { fetch: underlying } = scope;
  patch.define(scope, 'fetch', function fetch(...args: Parameters<Scope['fetch']>) {
    const [input, init] = args;
    const url = String(Object(input).url ?? input);
    if (!server.serves(url)) return underlying.apply(scope, args);
    return new Promise((resolve) =>
      server.open(url, (resource) => {
        const standIn = standInFor(scope, url, resource);
        const response = underlying.call(scope, standIn.url, init);
        response.then(standIn.release, standIn.release);
        resolve(response);
      }),
    );
  });
}

/** Lets XMLHttpRequest and `fetch` load served URLs. */
export function serveRequests(scope: Scope, patch: Patcher, server: URLServer): void {
  if (scope.XMLHttpRequest) serveXHR(scope, patch, server);
  if (typeof scope.fetch === 'function') serveFetch(scope, patch, server);
}
