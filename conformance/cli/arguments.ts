import { parseArgs } from 'node:util';
import type { Config } from '../runner/options.ts';

const OPTIONS = {
  config: { type: 'string' },
  'no-config': { type: 'boolean' },
  app: { type: 'string' },
  engine: { type: 'string', multiple: true },
  profile: { type: 'string', multiple: true },
  targets: { type: 'string', multiple: true },
  headed: { type: 'boolean' },
  grep: { type: 'string' },
  inject: { type: 'string', multiple: true },
  cases: { type: 'string', multiple: true },
  wpt: { type: 'string' },
  'wpt-core': { type: 'boolean' },
  seed: { type: 'string' },
  runs: { type: 'string' },
  expect: { type: 'string' },
  update: { type: 'boolean' },
  out: { type: 'string' },
  shard: { type: 'string' },
  jobs: { type: 'string' },
  webdriver: { type: 'string' },
  capabilities: { type: 'string' },
  host: { type: 'string' },
  port: { type: 'string' },
  verbose: { type: 'boolean' },
  check: { type: 'boolean' },
  'no-streams': { type: 'boolean' },
  strict: { type: 'boolean' },
  except: { type: 'string', multiple: true },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const;

type OptionName = keyof typeof OPTIONS;

const CONFIG: OptionName[] = ['config', 'no-config'];
const CHOICE: OptionName[] = [...CONFIG, 'app', 'grep', 'cases', 'wpt', 'wpt-core'];
const OUTPUT: OptionName[] = ['expect', 'update', 'out', 'verbose'];
const POLYFILLS: OptionName[] = ['check', 'strict', 'no-streams', 'except'];

const COMMANDS = {
  run: (Object.keys(OPTIONS) as OptionName[]).filter((name) => !POLYFILLS.includes(name)),
  init: [],
  setup: ['engine'],
  polyfills: [...CONFIG, 'targets', 'out', ...POLYFILLS],
  list: CHOICE,
  serve: [...CHOICE, ...OUTPUT, 'inject', 'seed', 'runs', 'host', 'port'],
  merge: [...OUTPUT, ...CONFIG],
} satisfies Record<string, OptionName[]>;

export type CommandName = keyof typeof COMMANDS;
export type Flags = ReturnType<typeof parseArgs<{ options: typeof OPTIONS }>>['values'];

export interface Invocation {
  command: CommandName;
  flags: Flags;
  /** What follows the command, which only `merge` takes. */
  paths: string[];
  /** The content of the config file, for a command that reads one. */
  config?: Config;
}

export function readsConfig(command: CommandName): boolean {
  return (COMMANDS[command] as OptionName[]).includes('config');
}

function checkOptions(command: CommandName, given: string[]): void {
  const choices: string[] = [...new Set([...COMMANDS[command], 'help', 'version'])];
  for (const [index, name] of given.entries()) {
    if (!choices.includes(name)) {
      const list = choices.map((choice) => `--${choice}`).join(', ');
      throw new Error(`Cannot use --${name}: "${command}" takes ${list}`);
    }
    if (given.indexOf(name) < index && !('multiple' in OPTIONS[name as OptionName])) {
      throw new Error(`Cannot use --${name} twice: give it once`);
    }
  }
}

export function parseArguments(args: string[]): Invocation {
  // A lenient pass first, so that a mistyped option gets the valid ones listed.
  const { tokens, positionals } = parseArgs({
    args,
    options: OPTIONS,
    strict: false,
    tokens: true,
  });
  const given = tokens.flatMap((token) => (token.kind === 'option' ? token.name : []));
  const [first = 'run', ...paths] = positionals;
  const known = Object.hasOwn(COMMANDS, first);
  const command = known ? (first as CommandName) : 'run';
  checkOptions(command, given);
  if (!known) {
    throw new Error(
      `Cannot find the command "${first}": choose from ${Object.keys(COMMANDS).join(', ')}`,
    );
  }
  if (paths.length && command !== 'merge') {
    throw new Error(`Cannot use "${paths[0]}": "${command}" takes only options; see --help`);
  }

  const { values: flags } = parseArgs({ args, options: OPTIONS, allowPositionals: true });
  const empty = Object.entries(flags).find(([, value]) => [value].flat().includes(''));
  if (empty) throw new Error(`Cannot use --${empty[0]}: its value is empty`);
  if (flags.config && flags['no-config']) throw new Error('Cannot use --config with --no-config');
  return { command, flags, paths };
}

/** What can be made of arguments that `parseArguments` refuses. */
export function guessArguments(args: string[]): Invocation {
  const { values, positionals } = parseArgs({ args, options: OPTIONS, strict: false });
  const [command = 'run', ...paths] = positionals;
  const given = Object.entries(values).filter(
    ([name, value]) => typeof value === 'string' || name === 'no-config',
  );
  return { command: command as CommandName, flags: Object.fromEntries(given), paths };
}
