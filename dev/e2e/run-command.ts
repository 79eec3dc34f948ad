import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';
import { builtFile } from '../../conformance/engines/locations.ts';
import type { CaseResult, Mode, Results } from '../../conformance/report/results.ts';
import { scratchFolder } from '../scratch-folder.ts';

export const COMMAND = builtFile('esm/conformance/cli/main.js');

export const fixture = (name: string): string =>
  fileURLToPath(new URL(`fixtures/${name}`, import.meta.url));

/** Writes files by their paths below `folder`. */
export function writeFiles(folder: string, files: Record<string, string>): void {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
}

export interface Command {
  child: ChildProcess;
  /** The folder that it runs in. */
  cwd: string;
  /** What it has printed so far, on both streams. */
  output(): string;
  exitCode: Promise<number | null>;
  results(): Results;
  /** The results of one run, by id. */
  resultsOn(target: string, mode: Mode): Record<string, CaseResult>;
}

export interface Setting {
  cwd?: string;
  env?: NodeJS.ProcessEnv;
  /** The program that runs the command, with its own arguments. */
  runtime?: [string, ...string[]];
}

/** Starts the built command, as a user does. */
export function startCommand(args: string[], setting: Setting = {}): Command {
  const { cwd = scratchFolder(), env, runtime: [program, ...own] = [process.execPath] } = setting;
  const child = spawn(program, [...own, COMMAND, ...args], {
    cwd,
    env: { ...process.env, ...env },
  });
  const exitCode = once(child, 'close').then(([code]) => code);
  onTestFinished(async () => void (child.kill('SIGTERM') && (await exitCode)));
  let output = '';
  for (const stream of [child.stdout, child.stderr])
    stream.on('data', (chunk) => (output += chunk));

  const results = (): Results =>
    JSON.parse(readFileSync(join(cwd, 'blobwright-report/results.json'), 'utf8'));
  return {
    child,
    cwd,
    exitCode,
    output: () => output,
    results,
    resultsOn(target, mode) {
      const run = results().runs.find(
        (one) => (one.profile ?? one.engine) === target && one.mode === mode,
      );
      return Object.fromEntries(run!.results.map((result) => [result.id, result]));
    },
  };
}

/** Runs the built command to its end. */
export async function runCommand(
  args: string[],
  setting?: Setting,
): Promise<Command & { code: number | null }> {
  const command = startCommand(args, setting);
  return { ...command, code: await command.exitCode };
}
