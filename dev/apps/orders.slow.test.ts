// A team's Vite app with a legacy build, run from the packed tarball by its config file alone.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, onTestFinished, test, vi } from 'vitest';
import { profileNames } from '../../conformance/profiles/index.ts';
import { freePort } from '../e2e/app-checks.ts';
import { installApp, npm } from './install-app.ts';

vi.setConfig({ testTimeout: 900_000, hookTimeout: 900_000 });

const cwd = mkdtempSync(join(tmpdir(), 'blobwright-test-'));
beforeAll(async () => {
  await installApp('orders', cwd);
  // The toolkit's own copies of these are out of the app's reach.
  await npm(cwd, 'exec', '--call', 'blobwright setup --engine jsdom,happy-dom');
});
afterAll(() => rmSync(cwd, { recursive: true }));

/** Changes a file of the app for one test. */
function edit(name, from, to) {
  const path = join(cwd, name);
  const source = readFileSync(path, 'utf8');
  expect(source).toMatch(from);
  writeFileSync(path, source.replace(from, to));
  onTestFinished(() => writeFileSync(path, source));
}

async function buildAndRun(...args) {
  await npm(cwd, 'run', 'build');
  const env = { ...process.env, PORT: await freePort() };
  const { status, stdout, stderr } = spawnSync('npx', ['--no', '--', 'blobwright', ...args], {
    cwd,
    env,
    encoding: 'utf8',
  });
  // A CI system shows both streams, and the progress comes first.
  const output = stderr + stdout;
  return { status, output, start: output.split('\n').slice(0, 20).join('\n') };
}

test('the app does as expected on every engine with a document, and every profile', async () => {
  const { status, output } = await buildAndRun();
  expect(status, output).toBe(0);

  const { runs } = JSON.parse(readFileSync(join(cwd, 'blobwright-report/results.json'), 'utf8'));
  const nameOf = ({ engine, profile }) => profile ?? engine;
  const passedAll = runs.filter(({ results }) => results.every(({ status }) => status === 'pass'));
  expect(runs.map(nameOf)).toEqual(
    expect.arrayContaining([...profileNames, 'jsdom', 'happy-dom', 'phantom19', 'phantom21']),
  );
  expect(passedAll.map(nameOf)).toEqual(
    expect.arrayContaining(['chromium', 'firefox', 'webkit', 'ie10', 'ie11', 'edge-legacy']),
  );
  expect(new Set(runs.map(({ mode }) => mode))).toEqual(new Set(['native']));
});

const PLAIN_LINK = `export function saveFile(text, name) {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([text]));
  link.download = name;
  link.click();
}
export const readFile = (file) => file.text();`;

test('on a plain link it fails on ie11, says why, and passes with --inject', async () => {
  edit('src/files.js', /^[^]*$/, PLAIN_LINK);
  const { status, start } = await buildAndRun(
    ...['--engine', 'chromium', '--profile', 'ie11', '--grep', 'exports'],
    ...['--inject', 'node_modules/blobwright/dist/blobwright.es5.js'],
  );
  expect(status).toBe(1);
  expect(start).toMatch(/^Unexpected failure: orders\/exports-a-csv on ie11 \(emulated\)$/m);
  expect(start).toMatch(/does not download from a link .* navigator.msSaveBlob/);
  expect(start).toContain('--inject: it passes with your scripts');
});

test.for([
  {
    fault: 'a wrong name',
    change: ['src/main.js', "'orders.csv'", "'order.csv'"],
    cause: /expected: .*"orders\.csv".*\n +got: .*"order\.csv"/,
  },
  {
    fault: 'a cut file',
    change: ['src/main.js', 'saveFile(csv,', 'saveFile(csv.slice(0, -4),'],
    cause: /expected: .*1,9\.50\\r\\n".*\n +got: .*1,9\."/,
  },
  {
    fault: 'a URL revoked too early',
    change: ['src/preview.js', 'image.src = url;', 'URL.revokeObjectURL(url); image.src = url;'],
    cause: /<img> failed to load an object URL that the app had revoked at src\/preview\.js:9:/,
  },
  {
    fault: 'a leaked URL',
    change: ['src/preview.js', 'URL.revokeObjectURL(url);', ''],
    cause: /An object URL has leaked[^]*place: "src\/preview\.js:2:\d+", size: 35/,
  },
  {
    fault: 'syntax too new',
    // Vite does not lower a classic script.
    change: [
      'index.html',
      '</head>',
      "<script>var lang = navigator.language ?? 'en';</script></head>",
    ],
    cause:
      /The app threw at \S+:\d+:\d+: SyntaxError: Internet Explorer 11 \(ES5\) cannot parse `.*\?\?/,
  },
])('$fault is named in the first 20 lines', async ({ change, cause }) => {
  edit(...change);
  const { status, start } = await buildAndRun('--engine', 'chromium', '--profile', 'ie11');
  expect(start).toMatch(cause);
  expect(status).toBe(1);
});
