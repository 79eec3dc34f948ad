import type { Browser, BrowserContext, BrowserContextOptions } from 'playwright-core';
import type * as Playwright from 'playwright-core';

export interface DriverOptions {
  /** The copy that runs the tests. No other one records their steps and traces. */
  playwright: typeof Playwright;
  /** The project's own, with `headless` filled in. */
  launchOptions: Playwright.LaunchOptions;
}

/** A method, or an option of `newContext` or `goto`: `page.route`, `option.locale`, `goto.referer`. */
export type Ability =
  | 'goto.referer'
  | `page.${keyof Playwright.Page & string}`
  | `context.${keyof BrowserContext & string}`
  | `option.${keyof BrowserContextOptions}`;

/**
 * An engine, started once for a worker. It may use the network, and blocks pop-ups as it does for
 * a person. Its pages emit `download` for every download, a Blob's too.
 */
export interface DrivenBrowser {
  browser: Browser;
  /**
   * Takes the place of `browser.newContext` where the engine has no contexts, and gets all the
   * test's options. The context must start clean, and answer `newPage` at least once.
   */
  newContext?(options: BrowserContextOptions): Promise<BrowserContext>;
  /** What would hang or do nothing on this engine, and why. Using it throws at once. */
  lacks?: Partial<Record<Ability, string>>;
  /** Runs a script in each new worker before the worker's own, until it is called with none. */
  runInWorkers?(source: string | undefined): void;
  close(): Promise<void>;
}

/** Puts an engine under Playwright Test. */
export interface Driver {
  /** What tests see as `browserName`. */
  browserName: 'chromium' | 'firefox' | 'webkit';
  launch(options: DriverOptions): Promise<DrivenBrowser>;
}
