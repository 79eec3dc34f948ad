import { setTimeout as delay } from 'node:timers/promises';
import type * as Selenium from 'selenium-webdriver';
import { freePort } from '../../conformance/engines/system/free-port.ts';
import { gtkEnvironment } from '../../conformance/engines/drivers/gtk-environment.ts';
import { onPath } from '../../conformance/engines/locations.ts';
import { openBrowser, type BrowserName } from '../open-browser.ts';
import { loadTool } from '../../conformance/engines/tools/get.ts';
import { tools } from '../../conformance/engines/tools/index.ts';
import { START_LIMIT, unless, within } from '../../conformance/engines/waiting.ts';
import {
  launchInWorkspace,
  type Program,
  type Workspace,
} from '../../conformance/engines/workspace.ts';

/** A page whose file input gets the very files on disk, and no copies. */
export interface PageWithFiles {
  version: string;
  /** A process from which all the browser's descend. */
  pid: number;
  goto(url: string): Promise<unknown>;
  /** Picks a file in the page's first input. */
  pick(path: string): Promise<void>;
  evaluate<T>(action: () => T | Promise<T>): Promise<T>;
  close(): Promise<void>;
}

/** WebKitWebDriver does not say when it listens. */
async function untilListening(url: string, { child }: Program): Promise<void> {
  const answers = (): Promise<boolean> => fetch(`${url}/status`).then(Boolean, () => false);
  while (child.exitCode === null && child.signalCode === null && !(await answers()))
    await delay(50);
}

async function openThroughDriver(path: string, workspace: Workspace): Promise<PageWithFiles> {
  const env = await gtkEnvironment(workspace, workspace.folder('downloads'));
  const port = await freePort();
  const url = `http://127.0.0.1:${port}`;
  const program = workspace.start(path, [`--port=${port}`], { env });
  const { Builder } = loadTool<typeof Selenium>(tools.selenium);
  const builder = new Builder().disableEnvironmentOverrides().usingServer(url);
  const starting = untilListening(url, program).then(() =>
    builder.withCapabilities({ browserName: 'MiniBrowser', timeouts: { script: 600_000 } }).build(),
  );
  const late = `WebKitWebDriver gave no session within ${START_LIMIT / 1000} s`;
  const driver = await within(START_LIMIT, late, unless(program.ended, starting));
  return {
    version: (await driver.getCapabilities()).getBrowserVersion()!,
    pid: program.child.pid!,
    goto: (address) => driver.get(address),
    pick: (file) => driver.findElement({ css: 'input' }).sendKeys(file),
    evaluate: (action) => driver.executeScript(action),
    close: workspace.close,
  };
}

/** Playwright hands WebKitGTK copies of files, so that one is opened through its own driver. */
export async function openWithFiles(name: BrowserName): Promise<PageWithFiles> {
  const driver = name === 'webkit' && onPath('WebKitWebDriver');
  if (driver) return launchInWorkspace((workspace) => openThroughDriver(driver, workspace));
  const { page, version, pid, close } = await openBrowser(name);
  return {
    version,
    pid,
    goto: (url) => page.goto(url),
    pick: (path) => page.setInputFiles('input', path),
    evaluate: (action) => page.evaluate(action),
    close,
  };
}
