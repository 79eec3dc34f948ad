import type { Scope } from '../../../adapters/platform/scope.ts';
import { partsOf } from '../../../adapters/platform/script-blob.ts';
import { failsOnFragments, sendsEmptyBlobs } from '../../../adapters/platform/vendor.ts';
import type { Feature } from '../../feature.ts';
import { holds } from '../../holds.ts';
import { blobConstructor } from '../blob/constructor.ts';
import { urlObjectURLs } from '../url/object-urls.ts';
import { urlRegistry } from '../url/registry.ts';
import { isUnknownToLoader, objectURLRedirector } from './load-object-urls.ts';
import { sendBlobsAsBytes } from './send-blobs.ts';
import { serveRequests } from './serve-requests.ts';

function garblesBlobs(scope: Scope): boolean {
  return !!partsOf(new scope.Blob([])) || sendsEmptyBlobs(scope);
}

function missesURLs(scope: Scope): boolean {
  const url = scope.URL.createObjectURL(new scope.Blob([]));
  scope.URL.revokeObjectURL(url);
  return isUnknownToLoader(scope, url) || failsOnFragments(scope);
}

/** XMLHttpRequest sends the Blobs and loads the object URLs that the engine does not know. */
export const blobXHR: Feature = {
  id: 'blob.xhr',
  buildsOn: [blobConstructor, urlObjectURLs, urlRegistry],
  probe: (scope) =>
    '__blobwrightXHR' in scope.XMLHttpRequest ||
    !(garblesBlobs(scope) || holds(() => missesURLs(scope))),
  requires: ({ XMLHttpRequest, Blob }) => XMLHttpRequest && Blob,
  install(scope, patch) {
    if (garblesBlobs(scope)) sendBlobsAsBytes(scope, patch);
    serveRequests(scope, patch, objectURLRedirector(scope));
    // The retired features wrap the same methods, so a mark on those would prove nothing.
    patch.define(scope.XMLHttpRequest, '__blobwrightXHR', true);
  },
};
