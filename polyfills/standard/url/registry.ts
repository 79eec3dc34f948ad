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

/** A function that gets its wrapper's `arguments`, so that the engine still judges their number. */
interface Wrapped<Result> {
  apply(target: unknown, args: ArrayLike<unknown>): Result;
}

const QUERY_OR_FRAGMENT = /[?#]/;

/** Starts a scope's registry, and gives the members of `URL` that fill it and look in it. */
export function startRegistry(scope: Scope): Record<string, unknown> {
  const { URL } = scope;
  const create: Wrapped<string> = URL.createObjectURL;
  const revoke: Wrapped<void> = URL.revokeObjectURL;
  const registry = registryOf(scope);
  const getFromObjectURL: RegistryLookUp = (url) => lookUp(registry, url);
  getFromObjectURL.registry = registry;
  announce(scope);

  return {
    createObjectURL(source: Blob) {
      const url = create.apply(URL, arguments);
      remember(registry, url, source);
      return url;
    },
    revokeObjectURL(url: string) {
      // Engines differ here: Firefox does not parse the URL, and Node drops its query and fragment.
      // Each gets only what the standard revokes, so that it and the registry agree.
      const parsed = forget(registry, url);
      if (!QUERY_OR_FRAGMENT.test(parsed)) revoke.apply(URL, parsed ? [parsed] : arguments);
    },
    getFromObjectURL,
    getBlobFromObjectURL(url: string) {
      const source = getFromObjectURL(url);
      // Of all that can have an object URL, only a Blob has a size.
      return 'size' in Object(source) ? source : undefined;
    },
  };
}

/** Wraps the two object-URL functions, so that a URL can be mapped back to its source. */
export const urlRegistry: Feature = {
  id: 'url.registry',
  probe: ({ URL }) => 'getFromObjectURL' in URL,
  requires: ({ URL }) => URL.createObjectURL,
  install(scope, patch) {
    const members = startRegistry(scope);
    for (const name of Object.keys(members)) patch.define(scope.URL, name, members[name]);
  },
};
