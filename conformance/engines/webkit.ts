import { findProgram, required } from './locations.ts';
import { launchBrowser, playwright } from './playwright.ts';
import type { BrowserOptions, OpenBrowser } from './types.ts';
import { findMiniBrowser, launchMiniBrowser } from './webkit-gtk.ts';

export async function findWebKit(): Promise<string | undefined> {
  return findProgram('webkit', findMiniBrowser() ?? (await playwright()).webkit.executablePath());
}

export async function launchWebKit({ args = [] }: BrowserOptions): Promise<OpenBrowser> {
  const { webkit } = await playwright();
  const executablePath = required('webkit', await findWebKit());
  if (executablePath.endsWith('MiniBrowser')) return launchMiniBrowser(executablePath, args);
  return launchBrowser(webkit, { executablePath, args });
}
