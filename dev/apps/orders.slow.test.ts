// A team's Vite app with a legacy build, and its Playwright tests, from the packed tarball.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, onTestFinished, test, vi } from 'vitest';
import { everywhere, NODES } from './app-runs.ts';
import { installApp, npm } from './install-app.ts';
import { failuresIn, runPlaywright } from './run-playwright.ts';

vi.setConfig({ testTimeout: 3_600_000, hookTimeout: 900_000 });

const cwd = mkdtempSync(join(tmpdir(), 'blobwright-test-'));
beforeAll(() => installApp('orders', cwd));
afterAll(() => rmSync(cwd, { recursive: true }));

/** Changes a file of the app for one test. */
function edit(name, from, to) {
  const path = join(cwd, name);
  const source = readFileSync(path, 'utf8');
  expect(source).toMatch(from);
  writeFileSync(path, source.replace(from, to));
  onTestFinished(() => writeFileSync(path, source));
}

async function buildAndRun(run) {
  await npm(cwd, 'run', 'build');
  return runPlaywright(cwd, run);
}

async function expectAllToPass(run) {
  const statuses = await buildAndRun(run);
  expect(statuses.filter(({ status }) => status !== 'expected')).toEqual([]);
  expect(statuses).not.toEqual([]);
}

test('it passes in plain Playwright', async () => {
  edit('e2e/orders.spec.ts', 'blobwright/playwright', '@playwright/test');
  await expectAllToPass({ args: ['orders.spec'] });
});

test.for(NODES)('it passes on every engine, in Node %s', async (node) => {
  await expectAllToPass(await everywhere(node, ['ie10', 'ie11', 'edge-legacy']));
});

test.for([
  ['the legacy build', /^/, ''],
  ['a build for safari12', /plugins: .*\s+build: \{/, "build: { target: 'safari12',"],
])('ios12 runs %s, and its lazy import', async ([, from, to]) => {
  edit('vite.config.js', from, to);
  await expectAllToPass({ on: { profiles: ['ios12'] }, args: ['--grep', 'previews'] });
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
    // Vite does not lower a classic script.
    change: ['index.html', '</head>', '<script>var ORDERS = window.saved ?? 1;</script></head>'],
    also: ['src/main.js', "[['1', '9.50']]", "[[ORDERS, '9.50']]"],
    cause:
      /^The page threw SyntaxError: Internet Explorer 11 \(ES5\) cannot parse `.*\?\?.* \(at \/orders:\d+/,
  },
  {
    fault: 'a plain link',
    change: ['src/files.js', /^[^]*$/, PLAIN_LINK],
    cause: /^This browser does not download from a link .* navigator.msSaveBlob/,
  },
])('$fault fails, and its cause is named', async ({ fault, change, also, cause }) => {
  edit(...change);
  if (also) edit(...also);
  const args = ['--grep', fault.includes('URL') ? 'previews' : 'exports', '--timeout=30000'];
  const [failure] = failuresIn(await buildAndRun({ on: { profiles: ['ie11'] }, args }));
  expect(failure?.message).toMatch(cause);
});
