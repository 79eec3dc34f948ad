import { execFile } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, test } from 'vitest';
import { installApp } from './install-app.ts';

// In one process, the test files of Jest share Node's classes, and with them what was patched.
const jest = (name) => [`node_modules/${name}/bin/jest.js`, '--runInBand', '--json'];
const vitest = ['node_modules/vitest/vitest.mjs', 'run', '--reporter=json'];

const RUNNERS = {
  'jest-29': jest('jest-29'),
  'jest-30': jest('jest'),
  'jest-fixed-jsdom': jest('jest'),
  'vitest-jsdom': vitest,
  'vitest-happy-dom': vitest,
};

const folder = mkdtempSync(join(tmpdir(), 'blobwright-test-runners-'));
beforeAll(() => installApp('test-runners', folder), 300_000);
afterAll(() => rmSync(folder, { recursive: true, force: true }));

async function run(runner, setup) {
  const report = join(folder, `${runner}-${setup}.json`);
  const args = [...RUNNERS[runner], `--outputFile=${report}`];
  const env = { ...process.env, RUNNER: runner, SETUP: setup, TEST_TIMEOUT: '30000' };
  const options = { cwd: folder, env, timeout: 110_000 };
  const crash = await new Promise((resolve) => execFile(process.execPath, args, options, resolve));
  try {
    return { crash, ...JSON.parse(readFileSync(report, 'utf8')) };
  } catch (error) {
    throw crash ?? error;
  }
}

describe.for(Object.keys(RUNNERS))("an app's tests in %s", (runner) => {
  test.concurrent.for(['without', 'auto', 'testing'])('pass: %s', async (setup, { expect }) => {
    const { crash, numPassedTests, testResults } = await run(runner, setup);
    const failures = testResults
      .flatMap((file) => file.assertionResults)
      .filter(({ status }) => status === 'failed')
      .map(({ fullName, failureMessages }) => `${fullName}: ${failureMessages[0]}`);
    expect(failures).toEqual([]);
    expect(crash).toBeNull();
    expect(numPassedTests).toBeGreaterThan(0);
  });
});
