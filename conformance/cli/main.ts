#!/usr/bin/env node
import { readFileSync } from 'node:fs';
import { constants } from 'node:os';
import process from 'node:process';
import { builtFile } from '../engines/locations.ts';
import { parseArguments, readsConfig, type CommandName, type Invocation } from './arguments.ts';
import { EXIT } from './conclude.ts';
import { HELP } from './help.ts';
import { init } from './init.ts';
import { list } from './list.ts';
import { withConfig } from './load-config.ts';
import { merge } from './merge.ts';
import { polyfills } from './polyfills.ts';
import { run } from './run.ts';
import { serve } from './serve.ts';
import { setup } from './setup.ts';

type Command = (invocation: Invocation, signal: AbortSignal) => Promise<number>;

const commands: Record<CommandName, Command> = { run, init, setup, polyfills, list, serve, merge };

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
  const invocation = parseArguments(process.argv.slice(2));
  const { command, flags } = invocation;
  const { signal } = interruption;
  if (flags.help || flags.version) {
    const manifest = readFileSync(builtFile('../package.json'), 'utf8');
    console.log(flags.help ? HELP : JSON.parse(manifest).version);
    return EXIT.asExpected;
  }
  const configured = readsConfig(command) ? await withConfig(invocation, signal) : invocation;
  return commands[command](configured, signal);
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
