import { findProgram, onPath, required } from './locations.ts';
import { launchBrowser, playwright } from './playwright.ts';
import type { BrowserOptions, OpenBrowser } from './types.ts';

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

const ARGS = ['--disable-gpu', '--disable-quic', `--disable-features=${DISABLED_FEATURES.join()}`];

export async function findChromium(): Promise<string | undefined> {
  const installed = onPath('chromium', 'chromium-browser', 'google-chrome');
  return findProgram('chromium', installed ?? (await playwright()).chromium.executablePath());
}

/** Playwright's own arguments turn background networking off. */
export async function launchChromium({
  persistent,
  args = [],
}: BrowserOptions): Promise<OpenBrowser> {
  const { chromium } = await playwright();
  const executablePath = required('chromium', await findChromium());
  return launchBrowser(chromium, { executablePath, persistent, args: [...ARGS, ...args] });
}
