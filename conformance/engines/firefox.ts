import { launchOverMarionette } from './drivers/firefox-marionette.ts';
import { commonPreferences } from './drivers/firefox-settings.ts';
import { findBrowser, findBuild } from './drivers/playwright-builds.ts';
import { sessionOf } from './drivers/playwright-session.ts';
import { launchBrowser } from './drivers/playwright.ts';
import { required } from './locations.ts';
import { installedBrowser } from './system/installed-browser.ts';
import { tools } from './tools/index.ts';
import type { BrowserOptions, Engine, OpenBrowser } from './types.ts';
import { launchInWorkspace } from './workspace.ts';

function findFirefox(): string | undefined {
  return findBrowser('firefox', installedBrowser('firefox-esr', 'firefox'));
}

/** Mozilla's builds speak WebDriver BiDi, and write downloads under their own names. */
function isMozillas(path: string): boolean {
  return !/[\\/]firefox-\d+[\\/]/.test(path) || path !== findBuild('firefox');
}

/** Playwright cannot drive Firefox 140 ESR, so the matrix falls back on Marionette. */
class TooOldError extends Error {}

function explainOldVersion(error: Error): never {
  if (!error.message.includes('unknown command')) throw error;
  const reason = 'it lacks commands that Playwright sends. Firefox 153 has them';
  throw new TooOldError(`Cannot drive this Firefox with Playwright: ${reason}`, { cause: error });
}

export async function launchFirefox(options: BrowserOptions): Promise<OpenBrowser> {
  const executablePath = required('firefox', findFirefox());
  const driving = isMozillas(executablePath) && { channel: 'moz-firefox', namesDownloads: true };
  const firefoxUserPrefs = { ...(await commonPreferences(options)), ...options.firefoxUserPrefs };
  return launchBrowser('firefox', {
    ...options,
    executablePath,
    firefoxUserPrefs,
    ...driving,
  }).catch(explainOldVersion);
}

export const firefox: Engine = {
  name: 'firefox',
  source: { debian: ['firefox-esr'], playwright: 'firefox' },
  client: tools.playwright,
  find: async () => findFirefox(),
  hasWindow: true,
  async launch(options = {}) {
    try {
      return sessionOf(await launchFirefox(options));
    } catch (error) {
      if (!(error instanceof TooOldError)) throw error;
      const path = required('firefox', findFirefox());
      return launchInWorkspace((workspace) => launchOverMarionette(path, workspace, options));
    }
  },
};
