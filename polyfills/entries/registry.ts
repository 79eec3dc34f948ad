import { globalScope } from '../../adapters/platform/scope.ts';
import { startRegistry } from '../standard/url/registry.ts';

const urls: Record<string, unknown> = Object(globalScope.URL);

// Nothing can undo this entry, so plain assignment does and keeps it small.
if (urls.createObjectURL && !urls.getFromObjectURL) {
  const members = startRegistry(globalScope);
  for (const name of Object.keys(members)) urls[name] = members[name];
}
