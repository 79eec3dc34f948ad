import { cpSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { chromium70 } from '../../conformance/engines/chromium70.ts';
import { packageFile } from '../../conformance/engines/locations.ts';
import { fixture, runCommand } from './run-command.ts';
import { scratchFolder } from '../../conformance/scratch-folder.ts';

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
      { id: 'wpt.send-file-form/(file)', status: 'skip' },
    ]);
  }
  expect(run.resultsOn('phantom19', 'native')['wpt.blob.basics/reads bytes'].status).toBe('fail');
  expect(run.resultsOn('no-file-api', 'native')['wpt.blob.basics/counts bytes'].status).toBe(
    'fail',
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

test('--wpt-core leaves out the tests that need a server', async () => {
  const { output } = await runCommand(['list', '--wpt', checkout(), '--wpt-core']);
  expect(output().match(/wpt\..*/g)).toEqual(['wpt.blob.basics/(file)', 'wpt.blob.breaks/(file)']);
});
