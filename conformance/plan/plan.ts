import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Need } from '../cases/kit/types.ts';
import type { Engine } from '../engines/types.ts';
import type { RunOptions } from '../options/table.ts';
import type { Api, Mode, Results } from '../report/results.ts';
import type { Script } from './scripts.ts';

/** An engine, and the old browser that it is to emulate, if any. */
export interface Place {
  engine: Engine;
  profile: string | null;
  /** The options ask for it, where others run because they are at hand. */
  named?: boolean;
}

/** One thing for a page to do: a case, or a file of web-platform-tests with its many results. */
export interface Task {
  /** The id in the results. */
  id: string;
  /** The id that the page knows it by. */
  name: string;
  api: Api;
  /** It comes from a file of `--cases`. */
  isUsers?: boolean;
  spec?: string;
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

/** The tasks of a run, and the scripts that define them. */
export interface Suite {
  tasks: Task[];
  /** What the page of a task loads after the polyfills. */
  scriptsFor(task: Task, target: Place): Script[];
  /** `root` is the site's URL, and `setup` the profile and polyfills that the page has loaded. */
  siteFor?(task: Task, target: Place, root: string, setup: Script[]): Site;
  /** An expression for what performs the tasks, if the harness does not. It reports load errors too. */
  performer?: string;
}

/** One way to run the suite: natively, or with some polyfills. */
export interface Variant {
  mode: Mode;
  /** The polyfills are those of `--inject`. */
  isInjected?: boolean;
  polyfillsFor(task: Task): Script[];
}

/** All that was decided about a run. `resolve` makes it, and `execute` carries it out. */
export interface Plan extends Pick<Results, 'shard' | 'standIns'> {
  suite: Suite;
  /** Visitors are the browsers that open the runner's URL. */
  places: Place[] | 'visitors';
  variants: Variant[];
  /** How many places run at once. */
  atOnce: number;
  address: Pick<RunOptions, 'host' | 'port'>;
  headed?: boolean;
  /** What a case that generates its input is told. */
  inputs: Pick<RunOptions, 'seed' | 'runs'>;
}
