import { expect, test } from 'vitest';
import { runBundle } from './run-bundle.ts';

const RUNS = Array.from({ length: 10 }, (_, index) => index + 1);

test.for(RUNS)('a sound bundle raises no alarm in run %i', { timeout: 600_000 }, async () => {
  const browsers = ['--engine', 'chromium,firefox,webkit'];
  const { exitCode, output } = await runBundle(['dist/blobwright-retired.js'], browsers);
  expect(exitCode, output).toBe(0);
});
