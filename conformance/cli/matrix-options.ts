import type { Config, MatrixOptions } from '../runner/options.ts';
import type { Flags } from './arguments.ts';

/** The names of an option that takes comma lists and may be repeated. */
export function namesIn(lists: string[] = []): string[] {
  return lists.flatMap((list) => list.split(',')).map((name) => name.trim());
}

function wholeNumber(option: string, text: string | undefined): number | undefined {
  if (text === undefined) return undefined;
  if (/^\d+$/.test(text)) return Number(text);
  throw new Error(`Cannot use --${option} ${text}: it is not a whole number`);
}

function shardOf(text: string | undefined): MatrixOptions['shard'] {
  if (text === undefined) return undefined;
  const parts = /^(\d+)\/(\d+)$/.exec(text);
  if (parts) return { index: Number(parts[1]), count: Number(parts[2]) };
  throw new Error(`Cannot run shard ${text}: write --shard 2/4 for the second of four`);
}

function webDriverOf({ webdriver: url, capabilities }: Flags): MatrixOptions['webdriver'] {
  if (!url && capabilities)
    throw new Error('Cannot use --capabilities: name a server with --webdriver');
  try {
    return url ? { url, capabilities: Object(JSON.parse(capabilities ?? '{}')) } : undefined;
  } catch {
    // The parser's message would quote them, access keys and all.
    throw new Error(
      `Cannot use --capabilities: they are not JSON such as '{"browserName":"chrome"}'`,
    );
  }
}

function appOf(text: string | undefined): MatrixOptions['app'] {
  if (text === undefined) return undefined;
  return /^https?:/i.test(text) ? { url: text } : { directory: text };
}

function optionsOf(flags: Flags): MatrixOptions {
  const { targets, headed, grep, inject, cases, wpt, host } = flags;
  return {
    targets,
    headed,
    grep,
    inject,
    cases,
    wpt,
    host,
    app: appOf(flags.app),
    wptCore: flags['wpt-core'],
    engines: flags.engine && namesIn(flags.engine),
    profiles: flags.profile && namesIn(flags.profile),
    shard: shardOf(flags.shard),
    seed: wholeNumber('seed', flags.seed),
    runs: wholeNumber('runs', flags.runs),
    jobs: wholeNumber('jobs', flags.jobs),
    port: wholeNumber('port', flags.port),
    webdriver: webDriverOf(flags),
  };
}

/** The options of the config file, with the flags over them. */
export function matrixOptions(flags: Flags, config: Config = {}): MatrixOptions {
  const given = Object.entries(optionsOf(flags)).filter(([, value]) => value !== undefined);
  const options: MatrixOptions = { ...config };
  // `--profile ie11` must run that alone, and `--wpt` runs in place of any cases.
  if (flags.engine || flags.profile || flags.targets || flags.webdriver)
    options.engines = options.profiles = options.targets = options.webdriver = undefined;
  if (flags.wpt) options.app = options.cases = undefined;
  return { ...options, ...Object.fromEntries(given) };
}
