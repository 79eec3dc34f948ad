// Two apps that others wrote, whose tests pass in plain Playwright and then with only the import changed.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test, vi } from 'vitest';
import { everywhere, NODES } from './app-runs.ts';
import { installApp } from './install-app.ts';
import { importFrom, runPlaywright } from './run-playwright.ts';

vi.setConfig({ testTimeout: 3_600_000, hookTimeout: 900_000 });

const cwd = mkdtempSync(join(tmpdir(), 'blobwright-test-'));
const specs = ['django', 'tiddlywiki'].map((name) => join(cwd, `tests/${name}.spec.js`));
beforeAll(() => installApp('outside', cwd));
afterAll(() => rmSync(cwd, { recursive: true }));

async function expectAllToPass(run) {
  const outcomes = await runPlaywright(cwd, run);
  expect(outcomes.filter(({ status }) => status !== 'expected')).toEqual([]);
  expect(new Set(outcomes.map(({ title }) => title)).size).toBe(specs.length);
}

test('in plain Playwright', () => expectAllToPass({}));

test.for(NODES)('on every engine, in Node %s', async (node) => {
  importFrom('blobwright/playwright', ...specs);
  await expectAllToPass(await everywhere(node, ['ie11']));
});
