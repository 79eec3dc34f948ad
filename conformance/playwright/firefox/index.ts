import { posix } from 'node:path';
import type { Download, Request } from 'playwright-core';
import type { Call } from '../../engines/drivers/calls.ts';
import { relayBidi } from '../../engines/drivers/firefox-bidi.ts';
import { startFirefox, type Firefox } from '../../engines/drivers/firefox-process.ts';
import { findFirefox, isPlaywrightsFirefox } from '../../engines/firefox.ts';
import { required } from '../../engines/locations.ts';
import { findOldEngine } from '../../engines/tools/archives.ts';
import type { DrivenBrowser, Driver, DriverOptions } from '../driver.ts';
import { renameRealms, translateFor115, type Realms } from './firefox115.ts';
import { lacksOf } from './lacks.ts';
import { downloadsInOrder, routeCommands, startAgent, withoutAgentsEvents } from './translator.ts';

const PREFERENCES = {
  // One process, which stays, holds all pages. Input does not reach a frame in another.
  'fission.autostart': false,
  'dom.ipc.processCount': 1,
  'dom.ipc.keepProcessesAlive.web': 1,
  // Its requests would come to the test's routes.
  'browser.chrome.site_icons': false,
  // Playwright waits for the events of a load, which a page that comes back from this cache skips.
  'browser.sessionhistory.max_total_viewers': 0,
  // Firefox would show a downloaded PDF or image in a new tab.
  'browser.download.viewableInternally.enabledTypes': '',
  'pdfjs.disabled': true,
};

/** In BiDi a download's name is also its path, so the agent puts its id in front. */
function mendDownload(download: Download, agent: Call): void {
  const { dir: id, base: name } = posix.parse(download.suggestedFilename());
  download.suggestedFilename = () => name;
  download.cancel = () => agent('agent.cancelDownload', { id });
}

/** Over BiDi Playwright gets no request's body, and would say that there is none. */
function refuseBody(engine: string, request: Request): void {
  if (!Number(request.headers()['content-length'])) return;
  request.postData =
    request.postDataBuffer =
    request.postDataJSON =
      () => {
        throw new Error(`Cannot read a request's body on ${engine}: Playwright is not given it`);
      };
}

async function drive(
  engine: string,
  firefox: Firefox,
  { playwright, launchOptions }: DriverOptions,
): Promise<DrivenBrowser> {
  const major = parseInt(firefox.version);
  if (major !== 115 && major !== 140 && major < 153)
    throw new Error(
      `Cannot drive Firefox ${major} with Playwright: use 115, 140, or 153 and later`,
    );

  let agent: Call;
  const relay = await relayBidi(firefox, async (connect, toPlaywright) => {
    const realms: Realms = new Map();
    const emit = major === 115 ? renameRealms(toPlaywright, realms) : toPlaywright;
    const inOrder = downloadsInOrder(emit, () => bidi('session.status'));
    // In Firefox 115 the agent reports the navigations too.
    agent = await startAgent(firefox, major === 115 ? emit : inOrder);
    const bidi: Call = await connect(withoutAgentsEvents(emit));
    const call = await routeCommands(engine, bidi, agent);
    return major === 115 ? translateFor115(call, realms) : call;
  });
  const browser = await playwright.firefox.launch({
    ...launchOptions,
    ...relay,
    downloadsPath: firefox.downloadFolder,
  });
  browser.on('context', (context) => {
    context.on('page', (page) => page.on('download', (download) => mendDownload(download, agent)));
    context.on('request', (request) => refuseBody(engine, request));
  });
  return {
    browser,
    lacks: lacksOf(major),
    close: () => browser.close().finally(firefox.workspace.close),
  };
}

function firefoxDriver(engine: string, find: () => string | undefined): Driver {
  return {
    browserName: 'firefox',
    async launch(options) {
      const { playwright, launchOptions } = options;
      const path = required(engine, find());
      const { headless, args, firefoxUserPrefs: own } = launchOptions;
      if (isPlaywrightsFirefox(path)) {
        const firefoxUserPrefs = { 'dom.disable_open_during_load': true, ...own };
        const browser = await playwright.firefox.launch({ ...launchOptions, firefoxUserPrefs });
        return { browser, close: () => browser.close() };
      }
      const start = {
        args,
        bidi: true,
        online: true,
        headed: !headless,
        withoutSandbox: engine !== 'firefox',
        firefoxUserPrefs: { ...PREFERENCES, ...own },
      };
      return startFirefox(path, start, (firefox) => drive(engine, firefox, options));
    },
  };
}

export const firefoxDrivers: Record<string, Driver> = {
  firefox: firefoxDriver('firefox', findFirefox),
  firefox140: firefoxDriver('firefox140', () => findOldEngine('firefox140')),
  firefox115: firefoxDriver('firefox115', () => findOldEngine('firefox115')),
};
