import { startChromium } from './drivers/chromium-process.ts';
import { findBrowser, playwright } from './drivers/playwright-builds.ts';
import { sessionOf } from './drivers/playwright-session.ts';
import { nameDownloadsOf, openPageIn } from './drivers/playwright.ts';
import { required } from './locations.ts';
import { installedBrowser } from './system/installed-browser.ts';
import { LOOPBACK_HOSTS, refusingProxy } from './system/loopback.ts';
import { userDisplay } from './system/machine.ts';
import { tools } from './tools/index.ts';
import type { BrowserOptions, Engine, OpenBrowser, SessionOptions } from './types.ts';
import { launchInWorkspace } from './workspace.ts';

/** Cases open windows without a click. */
const ARGS = ['--disable-gpu', '--disable-quic', '--disable-popup-blocking'];

export async function findChromium(): Promise<string | undefined> {
  return findBrowser('chromium', installedBrowser('chromium', 'chromium-browser', 'google-chrome'));
}

/** The arguments that keep a Chromium of any age to loopback. */
export async function networkArguments({ online }: SessionOptions): Promise<string[]> {
  if (online) return [];
  const proxy = `127.0.0.1:${await refusingProxy()}`;
  return [`--proxy-server=${proxy}`, `--proxy-bypass-list=${LOOPBACK_HOSTS.join(';')}`];
}

export async function launchChromium(options: BrowserOptions): Promise<OpenBrowser> {
  const { args = [], headed, persistent } = options;
  const path = required('chromium', await findChromium());
  return launchInWorkspace(async (workspace) => {
    const { program, endpoint } = await startChromium(workspace, path, {
      args: [...ARGS, ...(await networkArguments(options)), ...args],
      env: { ...process.env, ...(headed && userDisplay()) },
      headless: !headed,
    });
    // Playwright keeps unfinished downloads there, and a wait lasts as long as one grows.
    const connection = { isLocal: true, artifactsDir: workspace.folder('downloads.unnamed') };
    const browser = await playwright().chromium.connectOverCDP(endpoint, connection);
    const context = persistent ? browser.contexts()[0]! : await browser.newContext();
    nameDownloadsOf(context, workspace);
    return openPageIn(context, workspace, program.child.pid!);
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
