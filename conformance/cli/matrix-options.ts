import type { MatrixOptions } from '../runner/options.ts';
import type { Flags } from './arguments.ts';

/** The names of an option that takes comma lists and may be repeated. */
export function namesIn(lists: string[] = []): string[] {
  return lists.flatMap((list) => list.split(',')).map((name) => name.trim());
}

function wholeNumber(option: string, text: string | undefined): number | undefined {
  if (text === undefined) return undefined;
  if (/^\d+$/.test(text)) return Number(text);
  throw new Error(`Cannot use --${option} ${text}: it is no whole number`);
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
      `Cannot use --capabilities: they are no JSON such as '{"browserName":"chrome"}'`,
    );
  }
}

export function matrixOptions(flags: Flags): MatrixOptions {
  const { targets, headed, grep, inject, cases, wpt, host } = flags;
  return {
    targets,
    headed,
    grep,
    inject,
    cases,
    wpt,
    host,
    wptCore: flags['wpt-core'],
    engines: namesIn(flags.engine),
    profiles: namesIn(flags.profile),
    shard: shardOf(flags.shard),
    seed: wholeNumber('seed', flags.seed),
    runs: wholeNumber('runs', flags.runs),
    jobs: wholeNumber('jobs', flags.jobs),
    port: wholeNumber('port', flags.port),
    webdriver: webDriverOf(flags),
  };
}
