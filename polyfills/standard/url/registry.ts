import {
  forget,
  lookUp,
  registryOf,
  remember,
  type RegistryLookUp,
} from '../../../adapters/object-url/registry.ts';
import { announce } from '../../../adapters/object-url/related-windows.ts';
import type { Scope } from '../../../adapters/platform/scope.ts';
import type { Feature } from '../../feature.ts';

/** A native function. It gets its wrapper's `arguments`, so it still throws if there are none. */
interface Wrapped<Result> {
  apply(target: unknown, args: ArrayLike<unknown>): Result;
}

const QUERY_OR_FRAGMENT = /[?#]/;

/** Starts a scope's registry, and returns the members to define on `URL`. */
export function startRegistry(scope: Scope): Record<string, unknown> {
  const { URL } = scope;
  const create: Wrapped<string> = URL.createObjectURL;
  const revoke: Wrapped<void> = URL.revokeObjectURL;
  const registry = registryOf(scope);
  const getFromObjectURL: RegistryLookUp = (url) => lookUp(registry, url);
  getFromObjectURL.registry = registry;
  announce(scope);

  const members = {
    createObjectURL(source: Blob) {
      // core-js and url-polyfill replace `URL`, and carry over only its standard members.
      Object(scope.URL).getFromObjectURL ||= getFromObjectURL;
      Object(scope.URL).getBlobFromObjectURL ||= members.getBlobFromObjectURL;
      const url = create.apply(URL, arguments);
      // PhantomJS and Qt WebKit 5.212 return null for some arguments, where they should throw.
      if (url) remember(registry, url, source);
      return url;
    },
    revokeObjectURL(url: string) {
      // Firefox 153 does not parse the URL, and Node 20 ignores its query and fragment. Pass on
      // only what the standard revokes, so that engine and registry agree.
      // https://w3c.github.io/FileAPI/#dfn-revokeObjectURL
      const parsed = forget(registry, url);
      if (!QUERY_OR_FRAGMENT.test(parsed)) revoke.apply(URL, parsed ? [parsed] : arguments);
    },
    getFromObjectURL,
    getBlobFromObjectURL(url: string) {
      const source = getFromObjectURL(url);
      // A MediaSource or MediaStream can have an object URL too, but has no `size`.
      return 'size' in Object(source) ? source : undefined;
    },
  };
  return members;
}

/**
 * Wraps `createObjectURL` and `revokeObjectURL`, so that a URL can be mapped back to its source.
 */
export const urlRegistry: Feature = {
  id: 'url.registry',
  probe: ({ URL }) => 'getFromObjectURL' in URL,
  requires: ({ URL }) => URL.createObjectURL,
  install(scope, patch) {
    const members = startRegistry(scope);
    for (const name of Object.keys(members)) patch.define(scope.URL, name, members[name]);
  },
};
