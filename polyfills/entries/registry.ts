import { globalScope } from '../../adapters/platform/scope.ts';
import { urlRegistry } from '../standard/url/registry.ts';

// Nothing can undo this entry, so plain assignment does and keeps it small.
if (urlRegistry.requires(globalScope) && !urlRegistry.probe(globalScope)) {
  urlRegistry.install(globalScope, {
    define(target, key, value) {
      (target as Record<string, unknown>)[key] = value;
    },
  });
}
