import { machine } from 'node:os';
import { sessionOf } from './drivers/playwright-session.ts';
import { launchMiniBrowser } from './drivers/webkit-gtk.ts';
import { findProgram, required } from './locations.ts';
import { unlessDebian12 } from './system/machine.ts';
import { tools } from './tools/index.ts';
import type { Engine } from './types.ts';

/** The folder has the version of the API, so a later WPE is not taken for this one. */
function findWpe(): string | undefined {
  return findProgram('wpe', `/usr/lib/${machine()}-linux-gnu/wpe-webkit-1.1/MiniBrowser`);
}

/** WPE WebKit 2.38, which is the WebKit of Safari 16. */
export const wpe: Engine = {
  name: 'wpe',
  source: { debian: ['libwpewebkit-1.1-0'], optional: true },
  client: tools.playwright,
  obstacle: unlessDebian12('wpe'),
  find: async () => findWpe(),
  launch: async ({ online } = {}) => ({
    ...sessionOf(await launchMiniBrowser(required('wpe', findWpe()), { online })),
    // Unlike Safari, it is built without the `download` attribute, so no page can save a Blob.
    downloadFolder: undefined,
  }),
};
