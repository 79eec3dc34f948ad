import {
  forget,
  lookUp,
  registryOf,
  remember,
  type RegistryLookUp,
} from '../../../adapters/object-url/registry.ts';
import { isBlob } from '../../../adapters/platform/is-blob.ts';
import type { Scope } from '../../../adapters/platform/scope.ts';
import type { Feature, Patcher } from '../../feature.ts';

/** Wraps the two object-URL functions, so that a URL can be mapped back to its source. */
export const urlRegistry = {
  id: 'url.registry',
  probe: ({ URL }: Scope) => 'getFromObjectURL' in URL,
  requires: ({ URL }: Scope) => !!URL?.createObjectURL,
  install(scope: Scope, patch: Pick<Patcher, 'define'>): void {
    const { URL } = scope;
    const { createObjectURL: create, revokeObjectURL: revoke } = URL;
    const registry = registryOf(scope);
    const getFromObjectURL: RegistryLookUp = (url) => lookUp(registry, url);
    getFromObjectURL.registry = registry;

    patch.define(URL, 'createObjectURL', function createObjectURL(source: Blob) {
      const url: string = create.apply(URL, arguments as never);
      remember(registry, url, source);
      return url;
    });
    patch.define(URL, 'revokeObjectURL', function revokeObjectURL(url: string) {
      // Engines differ here: Firefox does not parse the URL, and Node drops its query and fragment.
      // Each gets only what the standard revokes, so that it and the registry agree.
      const parsed = forget(registry, url);
      if (!/[?#]/.test(parsed)) revoke.apply(URL, parsed ? [parsed] : (arguments as never));
    });
    patch.define(URL, 'getFromObjectURL', getFromObjectURL);
    patch.define(URL, 'getBlobFromObjectURL', (url: string) => {
      const source = getFromObjectURL(url);
      return isBlob(source, scope) ? source : undefined;
    });
  },
} satisfies Feature;
