// Gives Chromium 70 and 78 the parts of today's DevTools protocol that Playwright needs.
import type { DrivenBrowser } from '../../driver.ts';
import type { Connection } from '../connection.ts';
import { lendBuiltIns } from '../lend.ts';
import { translateDownloads } from './downloads.ts';
import {
  refuseFolders,
  translateFileChooser,
  translateNodes,
  translateScrolling,
} from './elements.ts';
import { translateFetch } from './fetch.ts';
import { translatePages } from './pages.ts';
import {
  createUtilityWorlds,
  lowerScripts,
  orderInitScripts,
  translateRejections,
} from './scripts.ts';
import { NO_PROXIES, translateTargets } from './targets.ts';

const NO_MEDIA_FEATURES = 'it cannot emulate media features';

export const OLD_LACKS: DrivenBrowser['lacks'] = {
  ...NO_PROXIES,
  'page.dragAndDrop': 'its protocol cannot drag and drop',
  'option.colorScheme': NO_MEDIA_FEATURES,
  'option.contrast': NO_MEDIA_FEATURES,
  'option.forcedColors': NO_MEDIA_FEATURES,
  'option.reducedMotion': NO_MEDIA_FEATURES,
  'option.locale': 'it cannot emulate a locale',
};

export async function translateForOld({ wire, worlds, workspace }: Connection): Promise<void> {
  const { product } = await wire.call('Browser.getVersion');
  const version = Number(/\d+/.exec(product));
  const pages = translateTargets(wire, version);
  translateDownloads(wire, pages, workspace);
  translatePages(wire);
  translateRejections(wire);
  translateScrolling(wire);
  translateFileChooser(wire);
  refuseFolders(wire);
  if (version < 78) {
    orderInitScripts(wire);
    createUtilityWorlds(wire);
    lendBuiltIns(wire);
    translateNodes(wire, worlds);
    translateFetch(wire);
  }
  await lowerScripts(wire, version);
}
