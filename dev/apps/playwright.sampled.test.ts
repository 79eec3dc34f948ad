// Runs dev/apps/playwright from the packed tarball. With UPDATE_DOCS=1 it writes the manual's table.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { format } from 'prettier';
import { afterAll, beforeAll, expect, test, vi } from 'vitest';
import { drivers } from '../../conformance/playwright/drivers.ts';
import { profileNames } from '../../conformance/profiles/index.ts';
import { sample } from '../sample.ts';
import { installApp, npm } from './install-app.ts';
import { failuresIn, runPlaywright } from './run-playwright.ts';

vi.setConfig({ testTimeout: 900_000, hookTimeout: 900_000 });

const MANUAL = join(import.meta.dirname, '../../docs/apps.md');
const ENGINES = Object.keys(drivers);

const cwd = mkdtempSync(join(tmpdir(), 'blobwright-test-'));
beforeAll(() => installApp('playwright', cwd));
afterAll(() => rmSync(cwd, { recursive: true }));

/** The engine said at once that it cannot. */
const isRefusal = ({ project, message }) =>
  new RegExp(`Cannot .* on ${project.split(' ')[0]}:|${project} cannot do this`).test(message);

async function run(on, ...args) {
  const outcomes = await runPlaywright(cwd, { on, args });
  expect(failuresIn(outcomes).filter((one) => !isRefusal(one))).toEqual([]);
  expect(outcomes.map(({ status }) => status)).toContain('expected');
  return outcomes;
}

async function withRow(manual, name, outcomes) {
  const refused = [...new Set(failuresIn(outcomes).map(({ group }) => group))];
  const row = `| \`${name}\` | ${refused.join('; ') || 'nothing'} |`;
  const rowPattern = new RegExp(`^\\| \`${name}\` .*`, 'm');
  expect(manual).toMatch(rowPattern);
  return format(manual.replace(rowPattern, row), {
    filepath: MANUAL,
    embeddedLanguageFormatting: 'off',
  });
}

test.for(sample([...ENGINES, 'ie11'], []))('%s does what the manual says', async (name) => {
  const outcomes = await run(name in drivers ? { engines: [name] } : { profiles: [name] });
  const manual = await withRow(readFileSync(MANUAL, 'utf8'), name, outcomes);
  if (process.env.UPDATE_DOCS) writeFileSync(MANUAL, manual);
  expect(readFileSync(MANUAL, 'utf8')).toBe(manual);
});

test('the short part passes on the profiles', async () => {
  const profiles = sample(profileNames, ['ie11']);
  await run({ profiles }, '--grep', '@quick|syntax of a profile');
});

test('the short part passes with the oldest Playwright that we support', async () => {
  await npm(cwd, 'install', '--prefer-offline', '@playwright/test@1.64.1');
  const engines = sample(ENGINES, ['chromium', 'chromium70']);
  expect(failuresIn(await run({ engines }, '--grep', '@quick'))).toEqual([]);
});
