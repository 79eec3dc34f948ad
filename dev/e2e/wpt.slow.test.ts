import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { chromium70 } from '../../conformance/engines/chromium70.ts';
import { packageFile } from '../../conformance/engines/locations.ts';
import { fixture, runCommand } from './run-command.ts';
import { scratchFolder } from '../scratch-folder.ts';

function checkout() {
  const folder = scratchFolder();
  cpSync(fixture('wpt'), folder, { recursive: true });
  cpSync(
    packageFile('wpt-runner/testharness/testharness.js'),
    join(folder, 'resources/testharness.js'),
  );
  return folder;
}

test('--wpt gives each subtest a result, on old and new engines', async () => {
  const engines = ['jsdom', 'deno', 'phantom19', ...(chromium70.obstacle ? [] : ['chromium70'])];
  const run = await runCommand([
    '--wpt',
    checkout(),
    '--engine',
    engines.join(),
    '--profile',
    'no-file-api',
    '--grep',
    '^wpt.blob.[a-z]*/',
  ]);
  expect(run.code, run.output()).toBe(1);

  for (const target of [...engines, 'no-file-api']) {
    expect(Object.values(run.resultsOn(target, 'polyfilled')), target).toMatchObject([
      { id: 'wpt.blob.basics/counts bytes', status: 'pass' },
      {
        id: 'wpt.blob.basics/is wrong',
        status: 'fail',
        message: expect.stringContaining('expected 2'),
      },
      { id: 'wpt.blob.basics/reads bytes', status: 'pass' },
      { id: 'wpt.blob.basics/refuses a number', status: 'pass' },
      { id: 'wpt.blob.breaks/(file)', status: 'fail', message: expect.stringContaining('halfway') },
      { id: 'wpt.blob.breaks/comes first', status: 'pass' },
    ]);
  }
  expect(run.resultsOn('phantom19', 'native')['wpt.blob.basics/reads bytes'].status).toBe('fail');
  expect(run.resultsOn('no-file-api', 'native')['wpt.blob.basics/counts bytes'].status).toBe(
    'fail',
  );
});

test('--wpt runs pages and workers, with the polyfills in each frame and worker', async () => {
  const choice = ['--profile', 'no-file-api', '--grep', '^wpt.(?!blob)|basics@'];
  const run = await runCommand(['--wpt', checkout(), ...choice]);
  const statuses = (mode) =>
    Object.values(run.resultsOn('no-file-api', mode))
      .filter(({ id }) => /has Blob|counts bytes|send-file/.test(id))
      .map(({ id, status }) => `${status} ${id}`)
      .sort();

  const polyfilled = [
    'wpt.alone.worker/has Blob',
    'wpt.blob.basics@worker/counts bytes',
    'wpt.globals.html/a frame has Blob',
    'wpt.globals.html/a frame with srcdoc has Blob',
    'wpt.globals.html/a worker has Blob',
    'wpt.globals.html/the page has Blob',
  ];
  const posts = 'pass wpt.send-file-form.window/posts';
  expect(statuses('native')).toEqual([...polyfilled.map((id) => `fail ${id}`), posts]);
  expect(statuses('polyfilled')).toEqual([...polyfilled.map((id) => `pass ${id}`), posts]);
  expect(run.resultsOn('no-file-api', 'polyfilled')).toMatchObject({
    'wpt.picture.html/looks like its reference': { status: 'pass' },
    'wpt.picture-of-nothing.html/looks like its reference': {
      status: 'fail',
      message: expect.stringContaining('data:image/png'),
    },
  });
  expect(readFileSync(join(run.cwd, 'blobwright-report/summary.md'), 'utf8')).toMatch(
    /A manual test.*1 file: pick.+manual/,
  );
});

test('--wpt marks the subtests that a script breaks as harm, and not those that failed before', async () => {
  const script = join(scratchFolder(), 'harmful.js');
  writeFileSync(script, "Object.defineProperty(Blob.prototype, 'size', { value: -1 });");
  const run = await runCommand(['--wpt', checkout(), '--engine', 'node', '--inject', script]);
  const harmed = Object.values(run.resultsOn('node', 'polyfilled')).filter(({ harm }) => harm);
  expect(harmed.map(({ id }) => id)).toEqual(['wpt.blob.basics/counts bytes']);
  expect([run.code, run.output()]).toEqual([1, expect.stringContaining('(1 is harm)')]);
});

test('--wpt-core keeps only the .any.js tests of the core set', async () => {
  const { output } = await runCommand(['list', '--wpt', checkout(), '--wpt-core']);
  expect(output().match(/wpt\..*/g)).toEqual(['wpt.blob.basics/(file)', 'wpt.blob.breaks/(file)']);
});
