import { AsyncLocalStorage } from 'node:async_hooks';
import type { ChildProcess } from 'node:child_process';
import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import type { BrowserContext, Download, LaunchOptions, Page } from 'playwright-core';
import { userDisplay } from '../system/machine.ts';
import type { BrowserOptions, OpenBrowser } from '../types.ts';
import { START_LIMIT } from '../waiting.ts';
import { launchInWorkspace, type Workspace } from '../workspace.ts';
import { firefoxEnvironment } from './firefox-settings.ts';
import { nameDownload } from './name-download.ts';
import { explainFailedStart, playwright } from './playwright-builds.ts';

interface Launch extends Pick<LaunchOptions, 'channel' | 'proxy'>, BrowserOptions {
  executablePath: string;
  /** The browser writes each download under its own name. */
  namesDownloads?: boolean;
}

const launchingIn = new AsyncLocalStorage<Workspace>();

/**
 * Playwright does not expose the browser's process, so we get it from Node's diagnostics channel. The
 * workspace can then kill it before removing its folder, even if we exit during the launch.
 */
async function adoptingProcesses<T>(
  workspace: Workspace,
  launch: () => Promise<T>,
): Promise<[T, pid: number]> {
  let pid = NaN;
  function adopt(message: unknown): void {
    if (launchingIn.getStore() !== workspace) return;
    const child = (message as { process: ChildProcess }).process;
    child.once('spawn', () => (pid = workspace.adopt(child).child.pid!));
  }
  subscribe('child_process', adopt);
  try {
    return [await launchingIn.run(workspace, launch), pid];
  } finally {
    unsubscribe('child_process', adopt);
  }
}

/** Says so when a page crashes or its browser goes away. */
export function deathOf(page: Page): Promise<string> {
  return new Promise((resolve) => {
    page.once('crash', () => resolve('the page crashed'));
    page.once('close', () => resolve('the browser has gone away'));
  });
}

/** Playwright stores each download under a random name. This moves it to the download folder. */
export function nameDownloadsOf(context: BrowserContext, workspace: Workspace): void {
  const downloadFolder = workspace.folder('downloads');
  const collect = (download: Download): Promise<void> =>
    download.path().then(
      (stored) => nameDownload(stored, download.suggestedFilename(), downloadFolder),
      // A download that fails or is cancelled leaves no file, as in the browser itself.
      () => {},
    );
  const watch = (page: Page): Page => page.on('download', collect);
  context.on('page', watch).pages().forEach(watch);
}

export async function openPageIn(
  context: BrowserContext,
  workspace: Workspace,
  pid: number,
): Promise<OpenBrowser> {
  const browser = context.browser()!;
  const page = context.pages()[0] ?? (await context.newPage());
  return {
    page,
    context,
    version: browser.version().replace(/^\D+/, ''),
    downloadFolder: workspace.folder('downloads'),
    pid,
    trustedClicks: true,
    died: deathOf(page),
    async close() {
      // Killing comes first: it is quicker than asking, and works on a browser that hangs.
      await workspace.close();
      await browser.close();
    },
  };
}

/** Starts a browser that Playwright launches itself. */
export function launchBrowser(
  name: 'firefox' | 'webkit',
  { headed, persistent, namesDownloads, ...own }: Launch,
): Promise<OpenBrowser> {
  const type = playwright()[name];
  return launchInWorkspace(async (workspace) => {
    const options: LaunchOptions = {
      ...own,
      artifactsDir: workspace.folder('artifacts'),
      downloadsPath: workspace.folder(namesDownloads ? 'downloads' : 'downloads.unnamed'),
      headless: !headed,
      env: {
        ...process.env,
        ...(headed && userDisplay()),
        ...(name === 'firefox' && firefoxEnvironment(workspace.folder('home'))),
        TMPDIR: workspace.shortRoot(),
      },
      timeout: START_LIMIT,
      handleSIGINT: false,
      handleSIGTERM: false,
      handleSIGHUP: false,
    };
    // `type.launch` would put the profile outside the workspace, where an exit can leave it behind.
    const [profile, pid] = await adoptingProcesses(workspace, () =>
      type.launchPersistentContext(workspace.folder('profile'), options),
    ).catch((error) => Promise.reject(explainFailedStart(name, own.executablePath, error)));
    const context = persistent ? profile : await profile.browser()!.newContext();
    if (!namesDownloads) nameDownloadsOf(context, workspace);
    return openPageIn(context, workspace, pid);
  });
}
