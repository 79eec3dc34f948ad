import { canonicalURL, keyOf } from '../../../adapters/object-url/blob-url.ts';
import { lookUp, registryOf } from '../../../adapters/object-url/registry.ts';
import { isBlob } from '../../../adapters/platform/is-blob.ts';
import type { Scope } from '../../../adapters/platform/scope.ts';
import { isScriptURL } from '../../../adapters/platform/script-url.ts';
import { byteReader } from '../blob/read-bytes.ts';
import { dataURLOf } from '../file-reader/package-data.ts';
import type { Redirector } from './serve-requests.ts';

/** Whether an object URL means nothing to the page's loader: made in script, or by the Node under happy-dom. */
export function isUnknownToLoader(scope: Scope, url: string): boolean {
  return isScriptURL(url) || (!!scope.document && /^blob:nodedata:/.test(url));
}

/** Loads as a `data:` URL what only the registry knows, and any other object URL without its fragment. */
export function objectURLRedirector(scope: Scope): Redirector {
  const readBytes = byteReader(scope);
  return {
    serves: (url) => isUnknownToLoader(scope, keyOf(url)) || /#/.test(canonicalURL(url)),
    redirect(given, use) {
      const url = keyOf(given);
      const load = (standIn: string): void => use({ url: standIn, release() {} });
      const blob = isUnknownToLoader(scope, url) && lookUp(registryOf(scope), url);
      // For a URL that is revoked or cannot be read, the engine reports the error.
      if (!isBlob(blob, scope)) return load(url);
      readBytes(blob, {
        load: (bytes) => load(dataURLOf(bytes, blob.type.replace(/[,#]/g, escape))),
        fail: () => load(url),
      });
    },
  };
}
