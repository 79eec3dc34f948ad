import type { Readable, Writable } from 'node:stream';
import { controlChromium } from './drivers/devtools.ts';
import { explainFailedStart, findBrowser } from './drivers/playwright-builds.ts';
import { launchBrowser } from './drivers/playwright.ts';
import { connectPipes } from './drivers/remote.ts';
import { required } from './locations.ts';
import { installedBrowser } from './system/installed-browser.ts';
import type { BrowserOptions, Engine, OpenBrowser, Session } from './types.ts';
import { START_LIMIT, unless, within } from './waiting.ts';
import { launchInWorkspace, type Workspace } from './workspace.ts';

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

/** What Playwright adds to those, as far as the matrix needs it. */
const MATRIX_ARGS = [
  '--headless --remote-debugging-pipe --no-startup-window --window-size=1280,720',
  // Containers and Ubuntu forbid what the sandbox needs.
  '--no-sandbox --disable-dev-shm-usage',
  // Nothing but the page uses the network, or the user's key ring.
  '--disable-background-networking --disable-component-update --disable-sync --disable-breakpad',
  '--disable-default-apps --disable-extensions --disable-component-extensions-with-background-pages',
  '--disable-field-trial-config --metrics-recording-only --no-first-run',
  '--password-store=basic --use-mock-keychain',
  // A page is neither slowed, nor refused a popup, nor kept once it is left.
  '--disable-background-timer-throttling --disable-renderer-backgrounding',
  '--disable-backgrounding-occluded-windows --disable-ipc-flooding-protection',
  '--disable-hang-monitor --disable-popup-blocking --disable-back-forward-cache',
  '--allow-pre-commit-input --force-color-profile=srgb',
].flatMap((line) => line.split(' '));

export async function findChromium(): Promise<string | undefined> {
  return findBrowser('chromium', installedBrowser('chromium', 'chromium-browser', 'google-chrome'));
}

/** Playwright's own arguments turn background networking off. */
export async function launchChromium({
  persistent,
  args = [],
}: BrowserOptions): Promise<OpenBrowser> {
  const executablePath = required('chromium', await findChromium());
  return launchBrowser('chromium', { executablePath, persistent, args: [...ARGS, ...args] });
}

/** The matrix does without Playwright, which follows every request that a page makes. */
async function launchSession(path: string, workspace: Workspace): Promise<Session> {
  const args = [...ARGS, ...MATRIX_ARGS, `--user-data-dir=${workspace.folder('profile')}`];
  const { child, ended } = workspace.start(path, args, {
    env: { ...process.env, TMPDIR: workspace.root },
    stdio: ['ignore', 'ignore', 'pipe', 'pipe', 'pipe'],
  });
  const browser = connectPipes(child.stdio[3] as Writable, child.stdio[4] as Readable);
  const late = `Chromium gave no page within ${START_LIMIT / 1000} s`;
  const session = await within(
    START_LIMIT,
    late,
    unless(ended, controlChromium(browser, workspace)),
  );
  return { ...session, died: Promise.race([ended, session.died]), close: workspace.close };
}

/** The engine that profiles run on, too. */
export const chromium: Engine = {
  name: 'chromium',
  source: { debian: ['chromium', 'chromium-driver'], playwright: 'chromium' },
  find: findChromium,
  async launch() {
    const path = required('chromium', await findChromium());
    return launchInWorkspace((workspace) => launchSession(path, workspace)).catch((error) =>
      Promise.reject(explainFailedStart('chromium', path, error)),
    );
  },
};
