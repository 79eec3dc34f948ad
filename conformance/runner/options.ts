/** Where the runner listens. */
export interface Address {
  /** The address to listen on. Loopback by default. */
  host?: string;
  /** A free one by default. */
  port?: number;
}

/** The progress of a run, reported after each case. */
export interface MatrixProgress {
  done: number;
  total: number;
  /** The case that has just ended, and where. */
  id: string;
  engine: string;
  profile: string | null;
  /** What happened, if the engine hung, crashed or was killed in that case. */
  fault?: string;
}

/** Where a team's app is: a built folder, a URL, or a command and the URL that it serves. */
export interface AppOptions {
  /** A folder of static files. A page that it lacks gets its `index.html`. */
  directory?: string;
  url?: string;
  /** A shell command that serves `url`. It is ended after the run. */
  command?: string;
  /** The folder in which the command runs. */
  cwd?: string;
  /** How many milliseconds the app may take to answer: 60,000 by default. */
  timeout?: number;
}

/** Which cases to run, and with which polyfills. */
export interface SuiteOptions {
  /** Only the cases whose id this matches. A string is read as a regular expression. */
  grep?: string | RegExp;
  /** Paths of scripts that the polyfilled runs load in the place of Blobwright's. */
  inject?: string[];
  /** The app that cases with a `page` run in. With it, Blobwright's own cases do not run. */
  app?: AppOptions;
  /** Paths or glob patterns of files with more cases. */
  cases?: string[];
  /** The path of a web-platform-tests checkout, whose File API tests run in the place of the cases. */
  wpt?: string;
  /** Of those tests, only the core set. */
  wptCore?: boolean;
  /** The seed of the cases that generate their input, as `t.seed`. */
  seed?: number;
  /** How many inputs each of those cases tries, as `t.runs`. */
  runs?: number;
  /** Run one part of the cases, counted from 1. */
  shard?: { index: number; count: number };
}

/** What `runMatrix` takes. With no engine, profile or WebDriver named, it runs all that are at hand. */
export interface MatrixOptions extends SuiteOptions, Address {
  engines?: string[];
  profiles?: string[];
  /** A browserslist query. The engines and profiles that stand in for its browsers run. */
  targets?: string | string[];
  /** Shows the window of each browser that has one. */
  headed?: boolean;
  /** A browser behind a WebDriver server. */
  webdriver?: { url: string; capabilities: Record<string, unknown> };
  /** How many engines run at once. By default, two more than there are cores, and 6 at most. */
  jobs?: number;
  signal?: AbortSignal;
  onProgress?: (progress: MatrixProgress) => void;
  /** Called with the engines that are left out because this machine lacks them. */
  onMissing?: (engines: string[]) => void;
}

/** What `blobwright.config.ts` holds: the options of the command. Paths are relative to the file. */
export interface Config extends Omit<MatrixOptions, 'signal' | `on${string}`> {
  /** The file of known failures. */
  expect?: string;
  /** Rewrites that file from the run. */
  update?: boolean;
  /** The folder of the reports. */
  out?: string;
  verbose?: boolean;
}

/**
 * Gives the content of a config file its type.
 *
 * @example
 * export default defineConfig({ app: { directory: 'dist' }, cases: ['e2e/*.case.ts'] });
 */
export function defineConfig(config: Config): Config {
  return config;
}
