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

/** Safari 26 has the origin private file system, which WebKitGTK keeps behind these switches. */
const FILE_SYSTEM = '--features=+StorageAPI,+FileSystem,+FileSystemWritableStream,+AccessHandle';

/** Playwright's own build has no such switches. */
export async function findWebKitWithFileSystem(): Promise<string | undefined> {
  const webkit = findProgram('webkit', findMiniBrowser());
  return findProgram('webkit-opfs', webkit?.endsWith('MiniBrowser') ? webkit : undefined);
}

export async function launchWebKitWithFileSystem({
  args = [],
}: BrowserOptions): Promise<OpenBrowser> {
  const miniBrowser = required('webkit-opfs', await findWebKitWithFileSystem());
  return launchMiniBrowser(miniBrowser, [FILE_SYSTEM, ...args]);
}
