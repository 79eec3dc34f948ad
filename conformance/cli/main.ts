#!/usr/bin/env node
import { readFileSync } from 'node:fs';
import { constants } from 'node:os';
import process from 'node:process';
import { builtFile } from '../engines/locations.ts';
import { parseArguments, readArguments, type Invocation } from '../options/arguments.ts';
import { helpFor } from '../options/help.ts';
import type { CommandName } from '../options/table.ts';
import { EXIT } from './conclude.ts';
import { init } from './init.ts';
import { list } from './list.ts';
import { withConfig } from './load-config.ts';
import { merge } from './merge.ts';
import { polyfills } from './polyfills.ts';
import { run } from './run.ts';
import { setup } from './setup.ts';
import { redden } from './stale-reports.ts';

type Command = (invocation: Invocation, signal: AbortSignal) => Promise<number>;

const commands: Record<CommandName, Command> = {
  run,
  init,
  setup,
  polyfills,
  list,
  serve: run,
  merge,
};

/** Milliseconds for an interrupted run to close its engines. At exit, what is left is killed. */
const GRACE = 5000;

const interruption = new AbortController();

for (const name of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
  process.on(name, () => {
    process.exitCode = 128 + constants.signals[name];
    setTimeout(() => process.exit(), interruption.signal.aborted ? 0 : GRACE);
    interruption.abort();
  });
}

// A reader such as `head` may close the pipe early.
process.stdout.on('error', () => {});

async function main(): Promise<number> {
  const args = process.argv.slice(2);
  const { signal } = interruption;
  let invocation: Invocation | undefined;
  try {
    invocation = parseArguments(args);
    const { command, flags } = invocation;
    if (flags.help || flags.version) {
      const manifest = readFileSync(builtFile('../package.json'), 'utf8');
      console.log(flags.help ? helpFor(command) : JSON.parse(manifest).version);
      return EXIT.asExpected;
    }
    if (command !== 'init') invocation = await withConfig(invocation, signal);
    // In case it is killed.
    if (command === 'run') await redden(invocation, 'The run has not finished');
    return await commands[command](invocation, signal);
  } catch (error) {
    const guess = readArguments(args);
    invocation ??= await withConfig(guess, signal).catch(() => guess);
    await redden(invocation, (error as Error).message).catch(() => {});
    throw error;
  }
}

/** Exits once the output is out: a lost engine may have left a socket open. */
function exit(code = process.exitCode): void {
  process.stdout.write('', () => process.stderr.write('', () => process.exit(code)));
}

main().then(exit, (error: Error) => {
  if (interruption.signal.aborted) return exit();
  console.error(error.message);
  exit(EXIT.couldNotRun);
});
