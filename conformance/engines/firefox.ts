import { findProgram, onPath, required } from './locations.ts';
import { launchBrowser, playwright } from './playwright.ts';
import type { BrowserOptions, OpenBrowser } from './types.ts';

export async function findFirefox(): Promise<string | undefined> {
  const installed = onPath('firefox-esr', 'firefox');
  return findProgram('firefox', installed ?? (await playwright()).firefox.executablePath());
}

export async function launchFirefox({
  args,
  firefoxUserPrefs,
}: BrowserOptions): Promise<OpenBrowser> {
  const { firefox } = await playwright();
  const executablePath = required('firefox', await findFirefox());
  // Mozilla's builds speak WebDriver BiDi, and write downloads under their own names.
  const stock = executablePath !== firefox.executablePath();
  const channel = stock ? 'moz-firefox' : undefined;
  return launchBrowser(firefox, {
    executablePath,
    channel,
    args,
    firefoxUserPrefs,
    namesDownloads: stock,
  });
}
