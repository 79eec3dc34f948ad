import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Invocation } from '../options/arguments.ts';
import { resolve } from '../plan/resolve.ts';
import { execute } from '../runner/execute.ts';
import { outFolder, prepareConclusion } from './conclude.ts';
import { progressLine } from './progress.ts';

function onMissing(engines: string[]): void {
  const profiles = engines.includes('chromium') ? ', and so the profiles' : '';
  console.log(
    `Not at hand: ${engines.join(', ')}${profiles}. "npx blobwright setup" gets what it can.`,
  );
}

function onOpen(url: string): void {
  console.log(
    `Open this in the browser to test, and press Ctrl-C when you have tested all:\n  ${url}`,
  );
}

/** `run`, and `serve`, which also reports after each visitor. */
export async function run(invocation: Invocation, signal: AbortSignal): Promise<number> {
  const { command, options } = invocation;
  const conclude = await prepareConclusion(invocation);
  const plan = await resolve({ ...options, signal, onMissing }, command === 'serve');
  const { show, clear } = progressLine();
  const results = await execute(plan, {
    signal,
    onProgress: show,
    onOpen,
    async onVisited(soFar) {
      clear();
      await conclude(soFar);
      return readFile(join(outFolder(options), 'index.html'));
    },
  }).finally(clear);
  return conclude(results);
}
