import { findBrowser } from './drivers/playwright-builds.ts';
import { sessionOf } from './drivers/playwright-session.ts';
import { launchBrowser } from './drivers/playwright.ts';
import { required } from './locations.ts';
import { installedBrowser } from './system/installed-browser.ts';
import { LOOPBACK_HOSTS, refusingProxy } from './system/loopback.ts';
import { tools } from './tools/index.ts';
import type { BrowserOptions, Engine, OpenBrowser, SessionOptions } from './types.ts';

const DISABLED_FEATURES = [
  // Pages of the browser's own interface, which are half the work of a launch.
  'InitialWebUI,PreloadTopChromeWebUI,SpareRendererForSitePerProcess,WebUIReloadButton',
  'WebUIOmniboxAimPopup,WebUIOmniboxFullPopup,WebUIOmniboxPopup',
  // This list replaces Playwright's, so it repeats those that use the network,
  'AimEnabled,DialMediaRouteProvider,GlobalMediaControls,HttpsUpgrades,LensOverlay,MediaRouter',
  'NetworkTimeServiceQuerying,OptimizationHints,Translate',
  // and those that get in Playwright's way.
  'AutoDeElevate,AvoidCorsURLLoaderRestartOnRedirect,AvoidUnnecessaryBeforeUnloadCheckSync',
  'BlockOriginHeaderModificationOnRedirect,DestroyProfileOnBrowserClose,PaintHolding',
  'ThirdPartyStoragePartitioning',
];

export const QUICK_START = `--disable-features=${DISABLED_FEATURES.join()}`;

const ARGS = ['--disable-gpu', '--disable-quic', QUICK_START];

export async function findChromium(): Promise<string | undefined> {
  return findBrowser('chromium', installedBrowser('chromium', 'chromium-browser', 'google-chrome'));
}

/** The arguments that keep a Chromium of any age to loopback. */
export async function networkArguments({ online }: SessionOptions): Promise<string[]> {
  if (online) return [];
  const proxy = `127.0.0.1:${await refusingProxy()}`;
  return [`--proxy-server=${proxy}`, `--proxy-bypass-list=${LOOPBACK_HOSTS.join(';')}`];
}

export async function launchChromium({
  args = [],
  ...options
}: BrowserOptions): Promise<OpenBrowser> {
  const executablePath = required('chromium', await findChromium());
  return launchBrowser('chromium', {
    ...options,
    executablePath,
    args: [...ARGS, ...(await networkArguments(options)), ...args],
  });
}

/** The engine that profiles run on, too. */
export const chromium: Engine = {
  name: 'chromium',
  source: { debian: ['chromium', 'chromium-driver'], playwright: 'chromium' },
  client: tools.playwright,
  find: findChromium,
  hasWindow: true,
  async launch(options = {}) {
    const browser = await launchChromium(options);
    async function drop(x: number, y: number, files: string[]): Promise<void> {
      const devTools = await browser.context.newCDPSession(browser.page);
      const data = { items: [], files, dragOperationsMask: 1 };
      for (const type of ['dragEnter', 'dragOver', 'drop'] as const)
        await devTools.send('Input.dispatchDragEvent', { type, x, y, data });
    }
    return { ...sessionOf(browser), drop, reservesNoNames: true, limitsDownloads: true };
  },
};
