import { globalScope } from '../../adapters/platform/scope.ts';
import { startRegistry } from '../standard/url/registry.ts';

const urls: Record<string, unknown> = Object(globalScope.URL);

// This entry cannot be uninstalled, so it assigns directly and saves the patcher's bytes.
if (urls.createObjectURL && !urls.getFromObjectURL) {
  const members = startRegistry(globalScope);
  for (const name of Object.keys(members)) urls[name] = members[name];
}
