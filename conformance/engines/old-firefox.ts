import { marionetteSession } from './drivers/firefox-marionette.ts';
import { startFirefox } from './drivers/firefox-process.ts';
import { required } from './locations.ts';
import { archiveOf, findOldEngine } from './tools/archives.ts';
import type { Engine } from './types.ts';

/** Ubuntu 24.04 and Debian 13 added `t64` to some names. */
const LIBRARIES = [
  'libgtk-3-0t64 | libgtk-3-0',
  'libxt6t64 | libxt6',
  'libasound2t64 | libasound2',
  'libdbus-glib-1-2',
  'libx11-xcb1',
  'libxtst6',
];

function oldFirefox(name: string, syntax?: Engine['syntax']): Engine {
  return {
    name,
    syntax,
    // A network that lets npm through may still block conda-forge.
    source: { archive: archiveOf(name), libraries: LIBRARIES, optional: true },
    hasWindow: true,
    find: async () => findOldEngine(name),
    async launch(options) {
      const path = required(name, findOldEngine(name));
      return startFirefox(path, { ...options, withoutSandbox: true }, marionetteSession);
    },
  };
}

export const firefox68 = oldFirefox('firefox68', 'es2018');
export const firefox78 = oldFirefox('firefox78', 'es2018');
export const firefox115 = oldFirefox('firefox115');
export const firefox140 = oldFirefox('firefox140');
