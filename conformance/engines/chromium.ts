import { findProgram, onPath, required } from './locations.ts';
import { launchBrowser, playwright } from './playwright.ts';
import type { BrowserOptions, OpenBrowser } from './types.ts';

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
  return launchBrowser(async (common, workspace) => {
    const options = {
      ...common,
      executablePath,
      args: ['--disable-gpu', '--disable-quic', ...args],
    };
    if (persistent) return chromium.launchPersistentContext(workspace.folder('profile'), options);
    return (await chromium.launch(options)).newContext();
  });
}
