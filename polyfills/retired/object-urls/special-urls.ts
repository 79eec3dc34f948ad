import { canonicalURL, keyOf } from '../../../adapters/object-url/blob-url.ts';
import type { Scope } from '../../../adapters/platform/scope.ts';
import { objectURLs } from '../../../adapters/platform/vendor.ts';
import type { Patcher } from '../../feature.ts';
import { defineWrapper } from '../members.ts';
import { serveURLs } from '../served-urls/serve-urls.ts';
import type { Resource } from '../served-urls/server.ts';

/** Object URLs with behaviour that the engine lacks: one-time URLs, and URLs of MediaStreams. */
export interface SpecialURLs {
  add(url: string, resource: Resource): void;
}

/**
 * Makes each added URL load until it is revoked; with `once`, its first use revokes it. The DOM is
 * patched only when the first URL is added, so most pages never pay for it.
 */
export function specialURLs(scope: Scope, patch: Patcher, once: boolean): SpecialURLs {
  const urls = objectURLs(scope)!;
  const { revokeObjectURL: revoke } = urls;
  const resources: Record<string, Resource | undefined> = Object.create(null);
  let mayPatch = true;
  patch.onUndo(() => (mayPatch = false));

  defineWrapper(patch, urls, 'revokeObjectURL', (...args: [url: string]) => {
    revoke.apply(urls, args);
    delete resources[canonicalURL(args[0])];
  });

  return {
    add(url, resource) {
      resources[url] = resource;
      if (!mayPatch) return;
      mayPatch = false;
      serveURLs(scope, patch, {
        serves: (used) => keyOf(used) in resources,
        open(used, use) {
          const found = resources[keyOf(used)];
          if (once) objectURLs(scope)!.revokeObjectURL(keyOf(used));
          use(found);
        },
      });
    },
  };
}
