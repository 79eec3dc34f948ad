import type { Scope } from '../../../adapters/platform/scope.ts';
import type { Patcher } from '../../feature.ts';
import { defineWrapper } from '../members.ts';
import { standInFor, type URLServer } from './server.ts';

type OpenArguments = [method: string, url: string, async?: boolean];

function serveXHR(scope: Scope, patch: Patcher, server: URLServer): void {
  const { prototype } = scope.XMLHttpRequest;
  const { send, abort } = prototype;
  const open = prototype.open as (...args: OpenArguments) => void;
  // State is kept in a property, since old engines lack WeakMap. The name is unique to this server.
  const key = `__blobwrightOpening${Math.random()}`;
  const pendingOpen = (request: XMLHttpRequest): OpenArguments | undefined => Object(request)[key];
  function setPendingOpen(request: XMLHttpRequest, value?: OpenArguments): void {
    if (value || pendingOpen(request))
      Object.defineProperty(request, key, { value, configurable: true });
  }

  defineWrapper(patch, prototype, 'open', function (this: XMLHttpRequest, ...args: OpenArguments) {
    open.apply(this, args);
    setPendingOpen(this, server.serves(String(args[1])) ? args : undefined);
  });

  defineWrapper(patch, prototype, 'send', function (this: XMLHttpRequest, ...body: []) {
    const args = pendingOpen(this);
    if (!args) return send.apply(this, body);
    const [method, url] = args;
    const async = args.length < 3 || !!args[2];
    server.open(String(url), (resource) => {
      if (pendingOpen(this) !== args) return;
      setPendingOpen(this);
      const standIn = standInFor(scope, String(url), resource);
      // Calling `open` again fires no second `readystatechange`, so the page does not notice.
      open.call(this, method, standIn.url, async);
      this.addEventListener('loadend', standIn.release, false);
      send.apply(this, body);
    });
    if (async || !pendingOpen(this)) return;
    setPendingOpen(this);
    throw new Error(`Cannot load ${url} synchronously: pass true as the third argument of open()`);
  });

  defineWrapper(patch, prototype, 'abort', function (this: XMLHttpRequest) {
    setPendingOpen(this);
    abort.call(this);
  });
}

function serveFetch(scope: Scope, patch: Patcher, server: URLServer): void {
  const { fetch: underlying } = scope;
  defineWrapper(patch, scope, 'fetch', (...args: Parameters<Scope['fetch']>) => {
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
