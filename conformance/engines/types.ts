import type { BrowserContext, LaunchOptions, Page } from 'playwright-core';
import type { Archive } from './tools/archives.ts';
import type { Tool } from './tools/index.ts';

/** A running engine. Cases that need an optional member are skipped if it is missing. */
export interface Session {
  version: string;
  /** Where the files that the engine downloads appear, under their names. */
  downloadFolder?: string;
  /** It makes no empty placeholder files, so an empty file is a finished download. */
  reservesNoNames?: boolean;
  /** It drops the downloads beyond ten a second, as Chromium does. */
  limitsDownloads?: boolean;
  /** The origin under which it reaches the runner, if not the server's own. */
  origin?: string;
  /** Its requests are quicker on a new connection than on one that is kept alive. */
  freshConnections?: boolean;
  /** Leaves the current page for another. */
  open(url: string): Promise<void>;
  /** Picks files of this machine in an `<input type=file>`. */
  upload?(selector: string, paths: string[]): Promise<void>;
  /** Drops files and folders of this machine on a point. With this, `upload` takes a folder too. */
  drop?(x: number, y: number, paths: string[]): Promise<void>;
  /** Clicks a point of the viewport as a person does. */
  click?(x: number, y: number): Promise<void>;
  /** Says what happened, if the engine or its page dies. */
  died: Promise<string>;
  /** Ends the engine's processes and removes its files. */
  close(): Promise<void>;
}

/** The browsers of which Playwright has builds of its own. */
export type BuildName = 'chromium' | 'firefox' | 'webkit';

/** Where `setup` gets an engine. On Debian, its packages come before Playwright's build. */
export interface Source {
  tool?: Tool;
  archive?: Archive;
  /** Debian's packages that hold it. */
  debian?: string[];
  playwright?: BuildName;
  /** Debian's packages that hold what the archive's program links to. */
  libraries?: string[];
  /** Failing to get it is an error only if `--engine` names it. */
  optional?: boolean;
}

export interface SessionOptions {
  /** Shows the browser's window on the user's display. */
  headed?: boolean;
  /** Lets the engine use the network. By default it can reach loopback only. */
  online?: boolean;
}

export interface Engine {
  name: string;
  /** The syntax that it parses, where that is not today's. */
  syntax?: 'es5' | 'es2018';
  source?: Source;
  /** The tool that drives it. */
  client?: Tool;
  /** The program that runs it, or undefined if this machine lacks it. */
  find(): Promise<string | undefined>;
  /** Why this user cannot run it, when `setup` cannot fix that. */
  obstacle?: string;
  /** It can show a window. Other engines ignore `headed`. */
  hasWindow?: boolean;
  launch(options?: SessionOptions): Promise<Session>;
}

/** One of today's browsers, driven by Playwright. */
export interface OpenBrowser {
  page: Page;
  context: BrowserContext;
  version: string;
  downloadFolder: string;
  /** The browser's main process. All its others descend from it. */
  pid: number;
  /** Whether pages take `page.mouse` for a person's. */
  trustedClicks: boolean;
  died: Promise<string>;
  close(): Promise<void>;
}

export interface BrowserOptions extends SessionOptions {
  /** Chromium: a profile on disk. An incognito one keeps the private file system in memory. */
  persistent?: boolean;
  /** More command-line arguments. */
  args?: string[];
  /** Firefox: settings of `about:config`. */
  firefoxUserPrefs?: LaunchOptions['firefoxUserPrefs'];
}
