import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Need } from '../../cases/kit/types.ts';
import type { Engine } from '../../engines/types.ts';
import type { Api } from '../../report/results.ts';
import type { SuiteOptions } from '../options.ts';
import type { Script } from './scripts.ts';

/** An engine, and the old browser that it is to emulate, if any. */
export interface Target {
  engine: Engine;
  profile: string | null;
  /** The options ask for it, where others run because they are at hand. */
  named?: boolean;
}

/** One thing for a page to do: a case, or a file of web-platform-tests with its many results. */
export interface Job {
  /** The id in the results. */
  id: string;
  /** The id that the page knows it by. */
  name: string;
  api: Api;
  /** It comes from a file of `--cases`. */
  isUsers?: boolean;
  spec?: string;
  /** The path of the app's page that it runs in. Without one, it runs in a blank page. */
  page?: string;
  needs: Need[];
  inWorker: boolean;
  retired: boolean;
  /** It has a page to itself. */
  isolated: boolean;
  timeout: number;
  /** Why it can run nowhere. */
  skip?: string;
}

/** What a suite adds to a page whose tests load more files by URL, such as frames and workers. */
export interface Site {
  /** Loaded after the suite's other scripts. */
  scripts: Script[];
  /** HTML that follows those scripts. */
  markup: string;
  /** What the page's relative URLs are resolved against. */
  baseURL: string;
  /** Answers a request for a path below the site's root. */
  answer(path: string, request: IncomingMessage, response: ServerResponse): unknown;
}

/** The jobs of a run, and the scripts that define them. */
export interface Suite {
  jobs: Job[];
  /** What the page of a job loads after the polyfills. */
  scriptsFor(job: Job, target: Target): Script[];
  /** `root` is the site's URL, and `setup` the profile and polyfills that the page has loaded. */
  siteFor?(job: Job, target: Target, root: string, setup: Script[]): Site;
  /** An expression for what performs the jobs, if the harness does not. It reports load errors too. */
  performer?: string;
}

/** What the pages of a matrix are made from. */
export interface Material extends Pick<SuiteOptions, 'seed' | 'runs'> {
  suite: Suite;
  /** A user's polyfills, in the place of ours. */
  injected: Script[];
  /** A hash of what was chosen to run, before the split into shards. */
  choice: string;
  /** Where the app answers, once it has been started. */
  appURL?: URL;
}
