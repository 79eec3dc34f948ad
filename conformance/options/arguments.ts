import { parseArgs, type ParseArgsConfig } from 'node:util';
import { COMMANDS, OPTIONS, type CommandName, type Options } from './table.ts';

export interface Invocation {
  command: CommandName;
  /** What the command line gives. */
  flags: Options;
  /** The flags, over the config file once that has been read. */
  options: Options;
  /** What follows the command, which only `merge` takes. */
  paths: string[];
}

const SHORT: Record<string, string> = { help: 'h', version: 'v' };

const options: ParseArgsConfig['options'] = Object.fromEntries(
  OPTIONS.map(({ flag, kind }) => [
    flag,
    {
      type: kind.read ? 'string' : 'boolean',
      multiple: true,
      ...(SHORT[flag] && { short: SHORT[flag] }),
    },
  ]),
);

/** Makes what it can of the arguments, and lists what is wrong with them. */
export function readArguments(args: string[]): Invocation & { faults: string[] } {
  const { values, positionals } = parseArgs({ args, options, strict: false });
  const [first = 'run', ...paths] = positionals;
  const isCommand = Object.hasOwn(COMMANDS, first);
  const command = isCommand ? (first as CommandName) : 'run';
  const taken = OPTIONS.filter(({ commands }) => commands.includes(command));
  const flags: Record<string, unknown> = {};

  function take(flag: string, texts: string[]): string | undefined {
    const row = taken.find((one) => one.flag === flag);
    if (!row) return `"${command}" takes ${taken.map((one) => `--${one.flag}`).join(', ')}`;
    const { key, kind } = row;
    if (texts.length > 1 && !kind.repeats) return 'give it only once';
    if (kind.read && texts.some((text) => typeof text !== 'string' || !text))
      return 'its value is missing';
    const value = kind.read?.(texts) ?? texts[0];
    if (!kind.accepts(value)) return `it must be ${kind.wanted}`;
    flags[key] = value;
    return undefined;
  }

  const faults = Object.entries(values).flatMap(([flag, texts]) => {
    const fault = take(flag, [texts].flat() as string[]);
    return fault ? `Cannot use --${flag}: ${fault}` : [];
  });
  if (!isCommand)
    faults.push(
      `Cannot find the command "${first}": choose from ${Object.keys(COMMANDS).join(', ')}`,
    );
  if (paths.length && command !== 'merge')
    faults.push(`Cannot use "${paths[0]}": "${command}" takes only options; see --help`);
  if (flags.config && flags.noConfig) faults.push('Cannot use --config with --no-config');
  if (flags.capabilities && !flags.webdriver)
    faults.push('Cannot use --capabilities: name a server with --webdriver');
  if (flags.webdriver && flags.capabilities)
    flags.webdriver = { ...flags.webdriver, capabilities: flags.capabilities };
  return { command, flags, options: flags, paths, faults };
}

export function parseArguments(args: string[]): Invocation {
  const { faults, ...invocation } = readArguments(args);
  if (faults.length) throw new Error(faults[0]);
  // Only the strict parser refuses a flag in the place of a value.
  parseArgs({ args, options, allowPositionals: true });
  return invocation;
}
