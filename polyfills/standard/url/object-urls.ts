import { forget, registryOf, remember } from '../../../adapters/object-url/registry.ts';
import { partsOf, SCRIPT_UUID_START } from '../../../adapters/platform/marks.ts';
import type { Scope } from '../../../adapters/platform/scope.ts';
import { isBlob } from '../../../adapters/platform/values.ts';
import { objectURLs } from '../../../adapters/platform/vendor.ts';
import { holds, type Feature } from '../../feature.ts';
import { isMock } from '../../patcher.ts';

let count = 0;

/** A URL of the standard's form that only the registry resolves, so it need not be hard to guess. */
function createScriptURL(scope: Scope, blob: Blob): string {
  // The count keeps URLs apart where a test has fixed `Math.random`.
  const serial = (0x100000000 + count++).toString(16).slice(1);
  const uuid = `${SCRIPT_UUID_START}-4xxx-axxx-xxxx`.replace(/x/g, () =>
    Math.floor(Math.random() * 16).toString(16),
  );
  const url = `blob:${scope.location?.origin || null}/${uuid}${serial}`;
  remember(registryOf(scope), url, blob);
  return url;
}

/** `URL.createObjectURL` and `revokeObjectURL`: on `webkitURL`, else in script. */
export const urlObjectURLs: Feature = {
  id: 'url.object-urls',
  probe({ URL, Blob, File }) {
    if (isMock(URL.createObjectURL) || isMock(URL.revokeObjectURL)) return true;
    // An engine refuses a Blob in script, Node one of jsdom's, and workerd all. Where the File is of
    // another implementation than the Blob, it is the File that is refused.
    const isMixed = File && !(File.prototype instanceof Blob);
    const url = URL.createObjectURL(isMixed ? new File([], '') : new Blob([]));
    URL.revokeObjectURL(url);
    // Deno throws for what is no URL.
    URL.revokeObjectURL('');
    // Old WebKit answers null where it should throw.
    return url && !holds(() => [URL.createObjectURL({} as Blob)]);
  },
  // A service worker has none on purpose: it may be stopped at any time. workerd, which passes for
  // one, has functions that throw.
  requires: (scope) =>
    scope.Blob && (!('ServiceWorkerGlobalScope' in scope) || scope.URL.createObjectURL),
  install(scope, patch) {
    const engine = objectURLs(scope);
    const create = engine?.createObjectURL;
    const revoke = engine?.revokeObjectURL;
    if (!scope.URL) patch.define(scope, 'URL', {});

    patch.define(scope.URL, 'createObjectURL', function createObjectURL(...args: [source: Blob]) {
      const source: unknown = args[0];
      let url: string | undefined;
      try {
        // The engine would see none of the parts that are held in script.
        if (!partsOf(source)) url = create?.apply(engine, args);
      } catch (error) {
        if (!isBlob(source, scope)) throw error;
      }
      if (url) return url;
      if (isBlob(source, scope)) return createScriptURL(scope, source);
      throw new TypeError('Cannot create an object URL: the first argument is no Blob');
    });
    patch.define(scope.URL, 'revokeObjectURL', function (url: string) {
      if (!arguments.length) throw new TypeError('Cannot revoke an object URL: none was given');
      holds(() => revoke!.call(engine, url));
      forget(registryOf(scope), url);
    });
  },
};
