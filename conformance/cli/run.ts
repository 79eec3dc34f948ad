import { runMatrix } from '../runner/run-matrix.ts';
import type { Invocation } from './arguments.ts';
import { prepareConclusion } from './conclude.ts';
import { matrixOptions } from './matrix-options.ts';
import { progressLine } from './progress.ts';

function noteMissing(engines: string[]): void {
  const profiles = engines.includes('chromium') ? ', and so the profiles' : '';
  console.log(
    `Not at hand: ${engines.join(', ')}${profiles}. "npx blobwright setup" gets what it can.`,
  );
}

export async function run({ flags, config }: Invocation, signal: AbortSignal): Promise<number> {
  const options = matrixOptions(flags, config);
  const conclude = await prepareConclusion(flags);
  const { show, clear } = progressLine();
  return conclude(
    await runMatrix({ ...options, signal, onProgress: show, onMissing: noteMissing }).finally(
      clear,
    ),
  );
}
