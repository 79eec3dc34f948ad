import type { BrowserContext, LaunchOptions, Page } from 'playwright-core';
import type { Tool } from './tools/index.ts';

/** A running engine. What it leaves out, the cases that need it skip. */
export interface Session {
  version: string;
  /** Where the files that the engine downloads appear, under their names. */
  downloadFolder?: string;
  /** The origin under which it reaches the runner, if not the server's own. */
  origin?: string;
  /** Its requests are quicker on a new connection than on one that is kept alive. */
  freshConnections?: boolean;
  /** Leaves the current page for another. */
  open(url: string): Promise<void>;
  /** Picks files of this machine in an `<input type=file>`. */
  upload?(selector: string, paths: string[]): Promise<void>;
  /** Clicks a point of the viewport as a person does. */
  click?(x: number, y: number): Promise<void>;
  /** Says what happened, if the engine or its page dies. */
  died: Promise<string>;
  /** Ends the engine's processes and removes its files. */
  close(): Promise<void>;
}

/** A program as it lies in an npm package. */
export interface Archive {
  spec: string;
  /** The package's checksum: what is fetched gets run. */
  integrity: string;
  /** The program's path in the package, for each `platform-arch` that has one. */
  programs: Record<string, string>;
}

/** Where `setup` gets an engine. It takes the first of these that this machine can have. */
export interface Source {
  tool?: Tool;
  archive?: Archive;
  /** Debian's packages that hold it. */
  debian?: string[];
  /** The name of Playwright's own build. */
  playwright?: 'chromium' | 'firefox' | 'webkit';
  /** Debian's packages that hold what the archive's program links to. */
  libraries?: string[];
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
  /** Why this user can't run it, if that is nothing that `setup` could mend. */
  obstacle?: string;
  launch(): Promise<Session>;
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

export interface BrowserOptions {
  /** Chromium: a profile on disk. An incognito one keeps the private file system in memory. */
  persistent?: boolean;
  /** More command-line arguments. */
  args?: string[];
  /** Firefox: settings of `about:config`. */
  firefoxUserPrefs?: LaunchOptions['firefoxUserPrefs'];
}
