import { findBrowser } from './drivers/playwright-builds.ts';
import { sessionOf } from './drivers/playwright-session.ts';
import { launchBrowser } from './drivers/playwright.ts';
import { findMiniBrowser, launchMiniBrowser } from './drivers/webkit-gtk.ts';
import { findProgram, required } from './locations.ts';
import { LOOPBACK_HOSTS, refusingProxy } from './system/loopback.ts';
import { tools } from './tools/index.ts';
import type { BrowserOptions, Engine, OpenBrowser } from './types.ts';

/** The second name is that of Ubuntu 26.04. */
const WEBKIT_GTK = ['webkit2gtk-driver | webkitgtk-webdriver', 'xvfb'];

/** Safari 26 has the origin private file system, which WebKitGTK keeps behind these switches. */
export const FILE_SYSTEM =
  '--features=+StorageAPI,+FileSystem,+FileSystemWritableStream,+AccessHandle';

export const isMiniBrowser = (path: string | undefined): boolean => !!path?.endsWith('MiniBrowser');

export function findWebKit(): string | undefined {
  return findBrowser('webkit', findMiniBrowser());
}

/** Playwright's own build has no such switches. */
export function findWebKitWithFileSystem(): string | undefined {
  const path = findProgram('webkit', findMiniBrowser());
  return findProgram('webkit-opfs', isMiniBrowser(path) ? path : undefined);
}

export async function launchWebKit(options: BrowserOptions): Promise<OpenBrowser> {
  const executablePath = required('webkit', findWebKit());
  if (isMiniBrowser(executablePath)) return launchMiniBrowser(executablePath, options);
  const proxy = options.online
    ? undefined
    : { server: `127.0.0.1:${await refusingProxy()}`, bypass: LOOPBACK_HOSTS.join() };
  return launchBrowser('webkit', { ...options, executablePath, proxy });
}

export async function launchWebKitWithFileSystem({
  args = [],
  ...options
}: BrowserOptions): Promise<OpenBrowser> {
  const path = required('webkit-opfs', findWebKitWithFileSystem());
  return launchMiniBrowser(path, { ...options, args: [FILE_SYSTEM, ...args] });
}

export const webKit: Engine = {
  name: 'webkit',
  source: { debian: WEBKIT_GTK, playwright: 'webkit' },
  client: tools.playwright,
  find: async () => findWebKit(),
  hasWindow: true,
  launch: (options = {}) => launchWebKit(options).then(sessionOf),
};

export const webKitWithFileSystem: Engine = {
  name: 'webkit-opfs',
  source: { debian: WEBKIT_GTK },
  client: tools.playwright,
  find: async () => findWebKitWithFileSystem(),
  hasWindow: true,
  launch: (options = {}) => launchWebKitWithFileSystem(options).then(sessionOf),
};
