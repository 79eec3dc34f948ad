import { launchChromium } from '../conformance/engines/chromium.ts';
import { launchFirefox } from '../conformance/engines/firefox.ts';
import type { BrowserOptions, OpenBrowser } from '../conformance/engines/types.ts';
import { launchWebKit, launchWebKitWithFileSystem } from '../conformance/engines/webkit.ts';

const launchers = {
  chromium: launchChromium,
  firefox: launchFirefox,
  webkit: launchWebKit,
  'webkit-opfs': launchWebKitWithFileSystem,
};

export type BrowserName = keyof typeof launchers;
export { browserNames } from '../conformance/engines/index.ts';

/**
 * Starts one of today's browsers with one page, at `url` if given.
 *
 * @example
 * const { page, downloadFolder, close } = await openBrowser('webkit', site.url);
 */
export async function openBrowser(
  name: BrowserName,
  url?: string,
  options: BrowserOptions = {},
): Promise<OpenBrowser> {
  const browser = await launchers[name](options);
  try {
    if (url) await browser.page.goto(url);
    return browser;
  } catch (error) {
    await browser.close();
    throw error;
  }
}
