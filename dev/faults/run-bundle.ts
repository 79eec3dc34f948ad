import { execFile } from 'node:child_process';
import { mkdtemp, readFile, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { judge, type Verdict } from '../../conformance/report/expectations/judge.ts';
import { shippedExpectations } from '../../conformance/report/expectations/shipped.ts';
import { COMMAND } from '../e2e/run-command.ts';

export const SOUND_SCRIPTS = ['dist/blobwright.es5.js', 'dev/faults/strict.js'];

export interface Outcome extends Verdict {
  exitCode: number | null;
  output: string;
}

/** Runs the command with Blobwright's script injected, followed by `scripts`. */
export async function runBundle(scripts: string[], options: string[]): Promise<Outcome> {
  const out = await mkdtemp(join(tmpdir(), 'blobwright-faults-'));
  const injected = [...SOUND_SCRIPTS, ...scripts].flatMap((path) => ['--inject', path]);
  const args = [COMMAND, ...injected, ...options, '--out', out];
  try {
    const ending = await new Promise<Pick<Outcome, 'exitCode' | 'output'>>((resolve) => {
      const child = execFile(process.execPath, args, (_error, stdout, stderr) =>
        resolve({ exitCode: child.exitCode, output: stdout + stderr }),
      );
    });
    if (ending.exitCode === 2) throw new Error(ending.output);
    const results = JSON.parse(await readFile(join(out, 'results.json'), 'utf8'));
    return { ...ending, ...judge(results, shippedExpectations) };
  } finally {
    await rm(out, { recursive: true });
  }
}
