import { forget, registryOf, remember } from '../../../adapters/object-url/registry.ts';
import { isBlob } from '../../../adapters/platform/is-blob.ts';
import type { Scope } from '../../../adapters/platform/scope.ts';
import { SCRIPT_UUID_START } from '../../../adapters/platform/script-url.ts';
import { objectURLs } from '../../../adapters/platform/vendor.ts';
import type { Feature } from '../../feature.ts';
import { holds } from '../../holds.ts';

/** A URL of the standard's form that only the registry resolves, so it need not be hard to guess. */
function createScriptURL(scope: Scope, blob: Blob): string {
  const uuid = `${SCRIPT_UUID_START}-4xxx-axxx-xxxxxxxxxxxx`.replace(/x/g, () =>
    Math.floor(Math.random() * 16).toString(16),
  );
  const url = `blob:${scope.location?.origin || null}/${uuid}`;
  remember(registryOf(scope), url, blob);
  return url;
}

/** `URL.createObjectURL` and `revokeObjectURL`: on `webkitURL`, else in script. */
export const urlObjectURLs: Feature = {
  id: 'url.object-urls',
  probe({ URL, Blob }) {
    // An engine refuses a Blob in script, and Node one of jsdom's.
    const url = URL.createObjectURL(new Blob([]));
    URL.revokeObjectURL(url);
    // Old WebKit answers null where it should throw.
    return url && !holds(() => [URL.createObjectURL(0 as never)]);
  },
  // A service worker has none on purpose: it may be stopped at any time.
  requires: (scope) => scope.Blob && !('ServiceWorkerGlobalScope' in scope),
  install(scope, patch) {
    const engine = objectURLs(scope);
    const create = engine?.createObjectURL;
    const revoke = engine?.revokeObjectURL;
    if (!scope.URL) patch.define(scope, 'URL', {});

    patch.define(scope.URL, 'createObjectURL', function createObjectURL(source: unknown) {
      let url: string | undefined;
      try {
        url = create?.apply(engine, arguments as never);
      } catch (error) {
        if (!isBlob(source, scope)) throw error;
      }
      if (url) return url;
      if (isBlob(source, scope)) return createScriptURL(scope, source);
      throw new TypeError('Cannot create an object URL: the first argument is no Blob');
    });
    patch.define(scope.URL, 'revokeObjectURL', function revokeObjectURL(url: string) {
      revoke?.call(engine, url);
      forget(registryOf(scope), url);
    });
  },
};
