import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { describe, expect, test } from 'vitest';
import { judgeByDefault } from '../../conformance/report/expectations/judge.ts';
import { scratchFolder } from '../scratch-folder.ts';
import { runCommand } from '../e2e/run-command.ts';
import { environmentOfNode, isSupported } from './get-node.ts';
import { NODE_PACKAGES } from './packages.ts';

const SUITES = {
  'the unit tests, with the zip and encoding properties': ['--project', 'unit'],
  // The browsers do not depend on the version of Node.
  'the Jest and Vitest apps': ['--project', 'e2e', 'dev/apps/test-runners', '-t', "an app's tests"],
};

/** These run in the Node that runs the command, which also decides the version of `jsdom-latest`. */
const HOSTED_ENGINES = ['node', 'jsdom', 'jsdom-latest', 'happy-dom'];

const run = promisify(execFile);

describe.for(Object.keys(NODE_PACKAGES))('Node %s', { timeout: 900_000 }, (major) => {
  test.for(Object.keys(SUITES))('passes %s', async (suite, { skip }) => {
    skip(!isSupported, 'the pinned builds of Node are for Linux on x86-64');
    const env = await environmentOfNode(major);
    const version = (await run('node', ['--version'], { env })).stdout.trim();
    expect(version).toMatch(new RegExp(`^v${major}\\.`));

    const report = join(scratchFolder(), 'report.json');
    const args = ['run', ...SUITES[suite], '--reporter=json', `--outputFile=${report}`];
    const crash = await run('node', ['node_modules/vitest/vitest.mjs', ...args], { env }).then(
      () => undefined,
      (error) => error,
    );
    const results = JSON.parse(readFileSync(report, 'utf8'));
    const { numPassedTests, numFailedTests, numPendingTests, testResults } = results;
    console.log(
      `Node ${version}, ${suite}: ${numPassedTests} passed, ${numFailedTests} failed, ${numPendingTests} skipped`,
    );

    const failures = testResults.flatMap(({ name, message, assertionResults }) => [
      ...(message ? [`${name}: ${message}`] : []),
      ...assertionResults
        .filter(({ status }) => status === 'failed')
        .map(({ fullName, failureMessages }) => `${fullName}: ${failureMessages[0]}`),
    ]);
    expect(failures).toEqual([]);
    expect(crash).toBeUndefined();
    expect(numPassedTests).toBeGreaterThan(0);
  });

  test('passes the matrix on the engines that it hosts', async ({ skip }) => {
    skip(!isSupported, 'the pinned builds of Node are for Linux on x86-64');
    const setting = { runtime: ['node'], env: await environmentOfNode(major) };
    const engines = ['--engine', HOSTED_ENGINES.join()];
    const setup = await runCommand(['setup', ...engines], setting);
    expect(setup.code, setup.output()).toBe(0);

    const command = await runCommand(['run', ...engines], setting);
    const results = command.results();
    const { unexpectedFailures, brokenRuns } = judgeByDefault(results);
    expect([...unexpectedFailures, ...brokenRuns]).toEqual([]);
    expect(command.code, command.output()).toBe(0);
    const { engineVersion } = results.runs.find(({ engine }) => engine === 'node');
    expect(engineVersion).toMatch(new RegExp(`^${major}\\.`));
  });
});
