import { forget, registryOf, remember } from '../../../adapters/object-url/registry.ts';
import { partsOf, SCRIPT_UUID_START } from '../../../adapters/platform/marks.ts';
import type { Scope } from '../../../adapters/platform/scope.ts';
import { isBlob } from '../../../adapters/platform/values.ts';
import { objectURLs } from '../../../adapters/platform/vendor.ts';
import { holds, type Feature } from '../../feature.ts';
import { isMock } from '../../patcher.ts';

let count = 0;

/**
 * Makes up an object URL. Only the registry resolves it, so it need not be hard to guess.
 * https://w3c.github.io/FileAPI/#unicodeBlobURL
 */
function createScriptURL(scope: Scope, blob: Blob): string {
  // The counter keeps URLs unique even if a test has stubbed `Math.random`.
  const serial = (0x100000000 + count++).toString(16).slice(1);
  const uuid = `${SCRIPT_UUID_START}-4xxx-axxx-xxxx`.replace(/x/g, () =>
    Math.floor(Math.random() * 16).toString(16),
  );
  const url = `blob:${scope.location?.origin || null}/${uuid}${serial}`;
  remember(registryOf(scope), url, blob);
  return url;
}

/**
 * `URL.createObjectURL` and `revokeObjectURL`. They use `webkitURL` before Chrome 19 and Safari 6,
 * and make up URLs where the engine has none, as in jsdom 26.
 * https://w3c.github.io/FileAPI/#dfn-createObjectURL
 */
export const urlObjectURLs: Feature = {
  id: 'url.object-urls',
  probe({ URL, Blob, File }) {
    if (isMock(URL.createObjectURL) || isMock(URL.revokeObjectURL)) return true;
    // Engines refuse a script Blob, Node refuses jsdom's, and workerd refuses all. Where File and
    // Blob come from different implementations, it is the File that is refused.
    const isMixed = File && !(File.prototype instanceof Blob);
    const url = URL.createObjectURL(isMixed ? new File([], '') : new Blob([]));
    URL.revokeObjectURL(url);
    // Deno 2.9 throws on an invalid URL, which should be ignored.
    URL.revokeObjectURL('');
    // PhantomJS returns null where it should throw a TypeError.
    return url && !holds(() => [URL.createObjectURL({} as Blob)]);
  },
  // The standard leaves them out of service workers, so we do too. workerd looks like a service
  // worker, but has functions that throw, and those are replaced.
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
        // The engine cannot read a script Blob.
        if (!partsOf(source)) url = create?.apply(engine, args);
      } catch (error) {
        if (!isBlob(source, scope)) throw error;
      }
      if (url) return url;
      if (isBlob(source, scope)) return createScriptURL(scope, source);
      throw new TypeError('Cannot create an object URL: the first argument is not a Blob');
    });
    patch.define(scope.URL, 'revokeObjectURL', function (url: string) {
      if (!arguments.length) throw new TypeError('Cannot revoke an object URL: none was given');
      holds(() => revoke!.call(engine, url));
      forget(registryOf(scope), url);
    });
  },
};
