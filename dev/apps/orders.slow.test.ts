// A team's Vite app with a legacy build, and its Playwright tests, from the packed tarball.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build as buildWithVite8 } from 'vite';
import { afterAll, beforeAll, expect, onTestFinished, test, vi } from 'vitest';
import { everywhere, NODES } from './app-runs.ts';
import { installApp, npm } from './install-app.ts';
import { failuresIn, runPlaywright } from './run-playwright.ts';

vi.setConfig({ testTimeout: 3_600_000, hookTimeout: 900_000 });

const cwd = mkdtempSync(join(tmpdir(), 'blobwright-test-'));
beforeAll(async () => npm(await installApp('orders', cwd), 'run', 'build'));
afterAll(() => rmSync(cwd, { recursive: true }));

/** Changes a file of the app for one test. */
function edit(name, from, to) {
  const path = join(cwd, name);
  const source = readFileSync(path, 'utf8');
  expect(source).toMatch(from);
  writeFileSync(path, source.replace(from, to));
  onTestFinished(() => writeFileSync(path, source));
}

/** A legacy build is slow, so only the tests on profiles make one. */
const dropLegacyBuild = () => edit('vite.config.js', /^import .*|plugins: .*/g, '');
const build = () => npm(cwd, 'run', 'build');

async function expectAllToPass(run) {
  const outcomes = await runPlaywright(cwd, run);
  expect(outcomes.filter(({ status }) => status !== 'expected')).toEqual([]);
  expect(outcomes).not.toEqual([]);
}

test('it passes in plain Playwright', async () => {
  edit('e2e/orders.spec.ts', 'blobwright/playwright', '@playwright/test');
  await expectAllToPass({ args: ['orders.spec'] });
});

test.for(NODES)('it passes on every engine, in Node %s', async (node) => {
  await expectAllToPass(await everywhere(node, ['ie10', 'ie11', 'edge-legacy']));
});

test('ios12 runs the legacy build, and one of Vite 8 for safari12, with their lazy import', async () => {
  const run = { on: { profiles: ['ios12'] }, args: ['--grep', 'previews'] };
  await expectAllToPass(run);
  dropLegacyBuild();
  edit('vite.config.js', 'build: {', "build: { target: 'safari12',");
  await buildWithVite8({ root: cwd, logLevel: 'error' });
  await expectAllToPass(run);
});

const PLAIN_LINK = `export function saveFile(text, name) {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([text]));
  link.download = name;
  link.click();
}
export const readFile = (file) => file.text();`;

test.for([
  {
    fault: 'a wrong name',
    change: ['src/main.js', "'orders.csv'", "'order.csv'"],
    cause: /Expected: "orders\.csv"\nReceived: "order\.csv"/,
  },
  {
    fault: 'a cut file',
    change: ['src/main.js', 'saveFile(csv,', 'saveFile(csv.slice(0, -4),'],
    cause: /- 1,9\.50[^]*\+ 1,9\.$/m,
  },
  {
    fault: 'a URL revoked too early',
    change: ['src/preview.js', 'image.src = url;', 'URL.revokeObjectURL(url); image.src = url;'],
    cause: /^<img> failed to load an object URL that the app had revoked \(at src\/preview\.js:9:/,
  },
  {
    fault: 'a leaked URL',
    change: ['src/preview.js', 'URL.revokeObjectURL(url);', ''],
    cause: /An object URL has leaked[^]*"place": "src\/preview\.js:2:\d+",\s+\+\s+"size": 35/,
  },
  {
    fault: 'syntax too new',
    profile: 'ie11',
    // Vite does not lower a classic script.
    change: ['index.html', '</head>', '<script>var ORDERS = window.saved ?? 1;</script></head>'],
    also: ['src/main.js', "[['1', '9.50']]", "[[ORDERS, '9.50']]"],
    cause:
      /^The page threw SyntaxError: Internet Explorer 11 \(ES5\) cannot parse `.*\?\?.* \(at \/orders:\d+/,
  },
  {
    fault: 'a plain link',
    profile: 'ie11',
    change: ['src/files.js', /^[^]*$/, PLAIN_LINK],
    cause: /^This browser does not download from a link .* navigator.msSaveBlob/,
  },
])('$fault fails, and its cause is named', async ({ fault, profile, change, also, cause }) => {
  edit(...change);
  if (also) edit(...also);
  if (!profile) dropLegacyBuild();
  await build();
  const on = profile ? { profiles: [profile] } : { engines: ['chromium'] };
  const args = ['--grep', fault.includes('URL') ? 'previews' : 'exports', '--timeout=20000'];
  const [failure] = failuresIn(await runPlaywright(cwd, { on, args }));
  expect(failure?.message).toMatch(cause);
});
