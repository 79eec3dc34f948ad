import { execFile } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterAll, beforeAll, describe, test } from 'vitest';
import { installedBrowser } from '../../conformance/engines/system/installed-browser.ts';
import { getTool } from '../../conformance/engines/tools/get.ts';
import { newestJsdom } from '../../conformance/engines/tools/index.ts';
import { isWholeRun, sample } from '../sample.ts';
import { installApp } from './install-app.ts';

// --runInBand makes the test files share Node's classes, which exposes any patch that leaks.
const jest = (name) => [`node_modules/${name}/bin/jest.js`, '--runInBand', '--json'];
const vitest = ['node_modules/vitest/vitest.mjs', 'run', '--reporter=json'];

const SETUPS = ['without', 'auto', 'testing'];

/** Each runner's command, and the setups of test-runners/setup.js that it runs. */
const RUNNERS = {
  'jest-29': [jest('jest-29'), SETUPS],
  'jest-30': [jest('jest'), [...SETUPS, 'node', 'fetch-mock']],
  'jest-fixed-jsdom': [jest('jest'), SETUPS],
  'vitest-jsdom': [vitest, [...SETUPS, 'node']],
  'vitest-happy-dom': [vitest, SETUPS],
  'vitest-vm-threads': [vitest, ['testing']],
};

const BROWSERS = {
  'vitest-chromium':
    process.env.BLOBWRIGHT_CHROMIUM ?? installedBrowser('chromium', 'chromium-browser'),
  'vitest-firefox': process.env.BLOBWRIGHT_FIREFOX ?? installedBrowser('firefox-esr', 'firefox'),
};

const folder = mkdtempSync(join(tmpdir(), 'blobwright-test-runners-'));
beforeAll(() => installApp('test-runners', folder), 300_000);
afterAll(() => rmSync(folder, { recursive: true, force: true }));

async function run(command, env) {
  const report = join(folder, `${env.RUNNER}-${env.SETUP}.json`);
  const args = [...command, `--outputFile=${report}`];
  const options = {
    cwd: folder,
    env: { ...process.env, ...env, TEST_TIMEOUT: '30000' },
    timeout: 110_000,
  };
  const crash = await new Promise((resolve) => execFile(process.execPath, args, options, resolve));
  try {
    return { crash, ...JSON.parse(readFileSync(report, 'utf8')) };
  } catch (error) {
    throw crash ?? error;
  }
}

function expectSuccess(expect, { crash, numPassedTests, testResults }) {
  const failures = testResults
    .flatMap((file) => file.assertionResults)
    .filter(({ status }) => status === 'failed')
    .map(({ fullName, failureMessages }) => `${fullName}: ${failureMessages[0]}`);
  // The message carries them into a JSON report, which has no diff.
  expect(failures, failures.join('\n')).toEqual([]);
  expect(crash).toBeNull();
  expect(numPassedTests).toBeGreaterThan(0);
}

describe.for(sample(Object.keys(RUNNERS), ['vitest-jsdom']))("an app's tests in %s", (RUNNER) => {
  const [command, setups] = RUNNERS[RUNNER];
  test.concurrent.for(sample(setups, ['testing']))('pass: %s', async (SETUP, { expect }) => {
    expectSuccess(expect, await run(command, { RUNNER, SETUP }));
  });
});

// The helpers reach into jsdom, whose internals changed after the app's version 29.
test("an app's tests pass in Vitest with the newest jsdom", async ({
  expect,
  onTestFinished,
  skip,
}) => {
  skip(!isWholeRun, 'it runs in test:slow');
  const jsdom = newestJsdom(process.versions.node);
  skip(!jsdom || jsdom.lock === 'jsdom-29', 'no later jsdom runs on this version of Node');
  const link = join(folder, 'node_modules/vitest/node_modules/jsdom');
  mkdirSync(dirname(link), { recursive: true });
  symlinkSync(getTool(jsdom), link, 'junction');
  onTestFinished(() => rmSync(link));
  expectSuccess(expect, await run(vitest, { RUNNER: 'vitest-jsdom', SETUP: 'testing' }));
});

test.for(sample(Object.keys(BROWSERS), []))(
  'an app gets its files in %s',
  async (RUNNER, { expect }) => {
    const env = { RUNNER, SETUP: 'incoming', BROWSER_PATH: BROWSERS[RUNNER] };
    expectSuccess(expect, await run(vitest, env));
  },
);
