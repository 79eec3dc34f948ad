// Every option, once. Its row gives the flag, the config key and its type, the help, and whether the
// line that runs a case again repeats it.
import { engines } from '../engines/index.ts';
import { profileNames } from '../profiles/index.ts';
import * as kinds from './kinds.ts';

export const COMMANDS = {
  run: 'Run the cases and write the reports; the default',
  init: 'Write a config and a first test for Playwright Test',
  setup: 'Get the engines that the flags or the config name, or else all',
  polyfills: 'Say which polyfills your browsers need, and write their imports',
  list: 'Show the engines, profiles and cases',
  serve: 'Print a URL that runs the cases in any browser',
  merge: 'Join the results of shards into one report: merge PATH...',
};

export type CommandName = keyof typeof COMMANDS;

export interface Option<T = unknown> {
  /** As the help shows it, without the dashes: `shard I/N`. */
  usage: string;
  kind: kinds.Kind<T>;
  /** The commands that take the flag. */
  commands: CommandName[];
  help: string;
  /** The line that runs a case again repeats the flag. */
  again?: boolean;
}

function option<T>(
  usage: string,
  kind: kinds.Kind<T>,
  commands: CommandName[],
  help: string,
): Option<T> {
  return { usage, kind, commands, help };
}

const again = <T>(row: Option<T>): Option<T> => ({ ...row, again: true });

const PLACING: CommandName[] = ['run', 'setup'];
const RUNNING: CommandName[] = ['run', 'serve'];
const CHOOSING: CommandName[] = [...RUNNING, 'list'];
const JUDGING: CommandName[] = [...RUNNING, 'merge'];
const CONFIGURED: CommandName[] = [...CHOOSING, 'merge', 'setup', 'polyfills'];

const WHERE = {
  engines: option('engine A,B', kinds.NAMES, PLACING, engines.map(({ name }) => name).join(', ')),
  profiles: option('profile A,B', kinds.NAMES, PLACING, profileNames.join(', ')),
  targets: option(
    'targets QUERY',
    kinds.QUERY,
    [...PLACING, 'polyfills'],
    'The browsers of a browserslist query, or what stands in for them',
  ),
  webdriver: option('webdriver URL', kinds.WEBDRIVER, ['run'], 'A browser on a WebDriver server'),
  headed: option('headed', kinds.SWITCH, ['run'], "Show the browser's window"),
  host: again(option('host ADDRESS', kinds.TEXT, RUNNING, 'Listen there, not on loopback')),
  port: option('port N', kinds.wholeNumber(0), RUNNING, 'Listen on that port, not on a free one'),
  jobs: option('jobs N', kinds.wholeNumber(1), ['run'], 'Engines at once (cores + 2, up to 6)'),
};

const WHAT = {
  grep: option('grep PATTERN', kinds.PATTERN, CHOOSING, 'Only the cases whose id matches'),
  inject: again(
    option(
      'inject FILE',
      kinds.PATHS,
      RUNNING,
      "Your polyfills, in the place of Blobwright's; repeatable",
    ),
  ),
  cases: again(
    option('cases FILE', kinds.PATHS, CHOOSING, 'Your cases, by path or glob; repeatable'),
  ),
  wpt: again(option('wpt DIR', kinds.PATH, CHOOSING, 'A checkout of web-platform-tests')),
  wptCore: option('wpt-core', kinds.SWITCH, CHOOSING, 'Of those tests, only the core set'),
  seed: again(option('seed N', kinds.wholeNumber(0), RUNNING, 'The seed of generated input')),
  runs: again(option('runs N', kinds.wholeNumber(1), RUNNING, 'How many inputs a case generates')),
  shard: option('shard I/N', kinds.SHARD, ['run'], 'Part I of N'),
};

const RESULTS = {
  expect: again(
    option('expect FILE', kinds.PATH, JUDGING, 'The known failures, with their reasons'),
  ),
  update: option('update', kinds.SWITCH, JUDGING, 'Rewrite that file, and keep the reasons'),
  out: option(
    'out PATH',
    kinds.PATH,
    [...JUDGING, 'polyfills'],
    'The folder of the reports (blobwright-report), or the module that "polyfills" writes',
  ),
  verbose: option(
    'verbose',
    kinds.SWITCH,
    JUDGING,
    'Print every result, native ones and skips too',
  ),
};

const FLAGS_ONLY = {
  config: again(
    option('config FILE', kinds.TEXT, CONFIGURED, 'Read this, not blobwright.config.{ts,js,mjs}'),
  ),
  noConfig: again(option('no-config', kinds.SWITCH, CONFIGURED, 'Read no config file')),
  capabilities: option('capabilities JSON', kinds.CAPABILITIES, ['run'], 'Those of --webdriver'),
  help: option('help', kinds.SWITCH, [...CONFIGURED, 'init'], 'Print this'),
  version: option('version', kinds.SWITCH, [...CONFIGURED, 'init'], 'Print the version'),
};

const POLYFILLS = {
  check: option('check', kinds.SWITCH, ['polyfills'], 'Write nothing; exit 1 if --out is stale'),
  strict: option(
    'strict',
    kinds.SWITCH,
    ['polyfills'],
    'Also correct the corners of APIs that work',
  ),
  noStreams: option('no-streams', kinds.SWITCH, ['polyfills'], 'Leave out the polyfill of streams'),
  except: option('except A,B', kinds.NAMES, ['polyfills'], 'Leave out these features'),
};

export const SECTIONS: Record<string, Record<string, Option>> = {
  'Where to run (by default, every engine at hand and every profile)': WHERE,
  'What to run': WHAT,
  Results: RESULTS,
  'Flags with no config key': FLAGS_ONLY,
  'Flags of "polyfills"': POLYFILLS,
};

export const CONFIG_KEYS: Record<string, Option> = { ...WHERE, ...WHAT, ...RESULTS };

/** Each row, with its key and the name of its flag. */
export const OPTIONS = Object.entries<Option>({ ...CONFIG_KEYS, ...FLAGS_ONLY, ...POLYFILLS }).map(
  ([key, row]) => ({ ...row, key: key as keyof Options, flag: row.usage.split(' ')[0]! }),
);

type ValuesOf<Rows> = { [Key in keyof Rows]?: Rows[Key] extends Option<infer T> ? T : never };

/** What decides a run. With no engine, profile, targets or WebDriver, it takes all that are at hand. */
export type RunOptions = ValuesOf<typeof WHERE & typeof WHAT>;

/** What `blobwright.config.ts` holds: the options of the command. Paths are relative to the file. */
export type Config = RunOptions & ValuesOf<typeof RESULTS>;

export type Options = Config & ValuesOf<typeof FLAGS_ONLY & typeof POLYFILLS>;
