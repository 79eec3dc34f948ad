import { isBlobURL } from '../../../adapters/object-url/blob-url.ts';
import type { Scope } from '../../../adapters/platform/scope.ts';
import { holds } from '../../feature.ts';
import { isMock } from '../../patcher.ts';
import { nodeModule } from '../node.ts';
import { fetchObjectURL } from './fetch-object-url.ts';
import { adopt } from './from-node.ts';
import { wrapFactories } from './realm.ts';
import { bodyForNode, requestForNode } from './to-node.ts';

/** Whether the scope's Response is Node's. happy-dom's and whatwg-fetch's already take the DOM's Blobs. */
function hasNodeFetch({ Response }: Scope): boolean {
  const { Blob } = nodeModule('buffer');
  const { ReadableStream } = nodeModule('stream/web');
  return holds(() => {
    const { body, headers } = new Response(new Blob([], { type: 'a/b' }));
    return body instanceof ReadableStream && headers.get('Content-Type') === 'a/b';
  });
}

// The wrappers are proxies, so that `instanceof`, subclasses and the members of a mock still work.

function bridgeBodies(scope: Scope): void {
  const { fetch, Request, Response } = scope;
  scope.Request = new Proxy(Request, {
    construct(target, args, newTarget) {
      return adopt(scope, Reflect.construct(target, requestForNode(scope, args), newTarget));
    },
  });
  scope.Response = new Proxy(Response, {
    construct(target, [body, init], newTarget) {
      return adopt(scope, Reflect.construct(target, [bodyForNode(scope, body), init], newTarget));
    },
    get: wrapFactories((create) => {
      const response = create();
      return response instanceof Response ? adopt(scope, response) : response;
    }),
  });
  // A mock must receive the app's arguments unchanged.
  if (isMock(fetch)) return;
  scope.fetch = new Proxy(fetch, {
    async apply(target, self, args) {
      const response = await Reflect.apply(target, self, requestForNode(scope, args));
      return response instanceof Response ? adopt(scope, response) : response;
    },
  });
}

/** Lets `fetch` load object URLs, and send and receive the DOM's Blobs, Files and FormData. */
export function bridgeFetch(scope: Scope): void {
  if (hasNodeFetch(scope)) bridgeBodies(scope);
  scope.fetch = new Proxy(scope.fetch, {
    apply(target, self, args) {
      const [input, init] = args;
      if (!isBlobURL(input?.url ?? input)) return Reflect.apply(target, self, args);
      return fetchObjectURL(scope, input, init);
    },
  });
}
