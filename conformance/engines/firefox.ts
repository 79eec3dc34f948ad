import { relayBidi, type Translator } from './drivers/firefox-bidi.ts';
import { marionetteSession } from './drivers/firefox-marionette.ts';
import { startFirefox, type Firefox } from './drivers/firefox-process.ts';
import { commonPreferences } from './drivers/firefox-settings.ts';
import { findBrowser, findBuild } from './drivers/playwright-builds.ts';
import { sessionOf } from './drivers/playwright-session.ts';
import { launchBrowser } from './drivers/playwright.ts';
import { required } from './locations.ts';
import { installedBrowser } from './system/installed-browser.ts';
import { tools } from './tools/index.ts';
import type { BrowserOptions, Engine, OpenBrowser } from './types.ts';

/** Earlier versions lack commands that Playwright sends, so the matrix uses Marionette for them. */
const FIRST_FOR_PLAYWRIGHT = 153;

export function findFirefox(): string | undefined {
  return findBrowser('firefox', installedBrowser('firefox-esr', 'firefox'));
}

/** Playwright's own build has a protocol of its own. */
export function isPlaywrightsFirefox(path: string): boolean {
  return /[\\/]firefox-\d+[\\/]/.test(path) && path === findBuild('firefox');
}

/** Since 1.65, Playwright sets the colour scheme of each context, which Firefox 153 cannot do. */
const withoutColorScheme: Translator = async (connect, toPlaywright) => {
  const call = await connect(toPlaywright);
  return (method, params) =>
    call(method, params).catch((error) => {
      if (method !== 'emulation.setMediaFeaturesOverride') throw error;
    }) as Promise<never>;
};

async function connectPlaywright(firefox: Firefox): Promise<OpenBrowser> {
  const relay = await relayBidi(firefox, withoutColorScheme);
  const browser = await launchBrowser('firefox', {
    ...relay,
    executablePath: relay.executablePath!,
    namesDownloads: true,
  });
  return {
    ...browser,
    pid: firefox.program.child.pid!,
    close: () => firefox.workspace.close().then(browser.close),
  };
}

export async function launchFirefox(options: BrowserOptions): Promise<OpenBrowser> {
  const executablePath = required('firefox', findFirefox());
  if (!isPlaywrightsFirefox(executablePath))
    return startFirefox(executablePath, { ...options, bidi: true }, connectPlaywright);
  const firefoxUserPrefs = { ...(await commonPreferences(options)), ...options.firefoxUserPrefs };
  return launchBrowser('firefox', { ...options, executablePath, firefoxUserPrefs });
}

export const firefox: Engine = {
  name: 'firefox',
  source: { debian: ['firefox-esr'], playwright: 'firefox' },
  client: tools.playwright,
  find: async () => findFirefox(),
  hasWindow: true,
  async launch(options = {}) {
    const path = required('firefox', findFirefox());
    if (isPlaywrightsFirefox(path)) return sessionOf(await launchFirefox(options));
    return startFirefox(path, { ...options, bidi: true }, (started) =>
      parseInt(started.version) < FIRST_FOR_PLAYWRIGHT
        ? marionetteSession(started)
        : connectPlaywright(started).then(sessionOf),
    );
  },
};
