import { execFileSync, execSync } from 'node:child_process';
import { chmodSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect, test } from 'vitest';
import { builtFile, packageFile } from '../../conformance/engines/locations.ts';
import { deno } from '../../conformance/engines/runtimes.ts';
import { COMMAND, fixture, runCommand } from './run-command.ts';
import { scratchFolder } from '../scratch-folder.ts';

const SMALL = ['--cases', fixture('small.ts'), '--grep', '^own/'];

test('finds the faults of blob-polyfill in jsdom, and expects them after --update', async () => {
  const cwd = scratchFolder();
  const inject = ['--inject', packageFile('blob-polyfill'), '--cases', fixture('outcomes.ts')];
  const args = [
    '--engine',
    'jsdom',
    ...inject,
    '--grep',
    '^blob\\.(text|bytes)/|registry/gives|needs-blobwright',
  ];

  const first = await runCommand(args, { cwd });
  expect(first.code).toBe(1);
  expect(first.output()).toMatch(/Unexpected failure: blob\.bytes\/.* on jsdom/);
  const statuses = (area) =>
    Object.values(first.resultsOn('jsdom', 'polyfilled'))
      .filter(({ id }) => id.startsWith(area))
      .map(({ status }) => status);
  expect(statuses('blob.text/')).toContain('pass');
  expect(new Set(statuses('url.registry/'))).toEqual(new Set(['skip']));
  expect(statuses('own/needs-blobwright')).toEqual(['skip']);

  const known = [...args, '--expect', 'known.json'];
  expect((await runCommand([...known, '--update'], { cwd })).code).toBe(0);
  expect((await runCommand(known, { cwd })).code).toBe(0);

  const mended = await runCommand(
    ['--engine', 'jsdom', '--grep', '^blob\\.bytes/', '--expect', 'known.json'],
    { cwd },
  );
  expect(mended.code).toBe(1);
  expect(mended.output()).toContain('Unexpected pass: blob.bytes/');
});

test('groups the many failures of blob-polyfill in Node by cause, and counts its harm', async () => {
  const grep = ['--grep', '^(blob\\.constructor|file-reader\\.\\w+)/'];
  const run = await runCommand([
    '--engine',
    'node',
    '--inject',
    packageFile('blob-polyfill'),
    ...grep,
  ]);
  expect(run.code).toBe(1);
  expect(run.output()).toMatch(/\d+ unexpected failures \(\d+ are harm\)/);
  expect(run.output()).toMatch(/and \d+ more on node\n.*document is not defined\n {2}harm: /);
  expect(run.output().split('\n').length).toBeLessThan(45);
});

test.each([
  [['blobwright.es5.js'], 'skip'],
  [['blobwright.es5.js', 'blobwright-retired.js'], 'pass'],
])('with %j injected, a case of a retired feature is a %s', async (scripts, status) => {
  const inject = scripts.flatMap((name) => ['--inject', builtFile(name)]);
  const run = await runCommand([
    '--engine',
    'deno',
    ...inject,
    '--grep',
    '^retired\\.blob-builder/builds-under-each-name$',
  ]);
  expect(Object.values(run.resultsOn('deno', 'polyfilled'))).toMatchObject([{ status }]);
});

test('prints a command that runs just the failing case again', async () => {
  const cwd = scratchFolder();
  const ids = ["own/it's $(odd) a+b", "own/it's $(odd) a+b too"];
  const source = `require('blobwright/conformance').defineCase(ID, {}, (t) => t.ok(false, 'no'));`;
  writeFileSync(
    join(cwd, 'my cases.js'),
    ids.map((id) => source.replace('ID', () => JSON.stringify(id))).join('\n'),
  );
  const run = await runCommand(['--engine', 'node', '--cases', 'my cases.js', '--grep', '^own/'], {
    cwd,
  });

  const [, args] = /run it again: npx blobwright (.*)/.exec(run.output());
  execSync(`"${process.execPath}" "${COMMAND}" ${args} || true`, { cwd, stdio: 'ignore' });
  expect(Object.keys(run.resultsOn('node', 'polyfilled'))).toEqual([ids[0]]);
});

test('merges two shards into one whole run, and refuses a missing or doubled one', async () => {
  const cwd = scratchFolder();
  const args = ['--engine', 'deno,phantom21', '--grep', '^blob\\.slice/'];
  const run = (...more) => runCommand([...args, ...more], { cwd });
  const whole = await run('--out', 'whole');
  await Promise.all([run('--shard', '1/2', '--out', 'a'), run('--shard', '2/2', '--out', 'b')]);

  const merged = await runCommand(['merge', 'b', 'a/results.json', '--out', 'merged'], { cwd });
  expect(merged.code).toBe(whole.code);
  const read = (path) => readFileSync(join(cwd, path), 'utf8');
  const withoutTimes = (path) => read(path).replace(/("duration": ?| time=")[\d.]+/g, '$1');
  for (const name of ['results.json', 'junit.xml', 'summary.md']) {
    expect(withoutTimes(`merged/${name}`)).toBe(withoutTimes(`whole/${name}`));
  }
  for (const part of ['a', 'b'])
    expect(JSON.parse(read(`${part}/results.json`)).runs[0].results).not.toEqual([]);

  for (const [paths, reason] of [
    [['a'], '2/2 is missing'],
    [['a', 'b', 'a'], '1/2 is given twice'],
  ]) {
    const refused = await runCommand(['merge', ...paths], { cwd });
    expect([refused.code, refused.output()]).toEqual([2, expect.stringContaining(reason)]);
  }
});

test('runs under Deno', async () => {
  const runtime = [await deno.find(), 'run', '-A'];
  const env = { DENO_DIR: scratchFolder(), DENO_NO_UPDATE_CHECK: '1' };
  const run = await runCommand(['--engine', 'deno', ...SMALL], { runtime, env });
  expect(run.code, run.child.signalCode ?? run.output()).toBe(0);
  expect(run.resultsOn('deno', 'polyfilled')).toMatchObject({
    'own/counts-bytes': { status: 'pass' },
    'own/counts-bytes@worker': { status: 'pass' },
  });
});

const NO_BROWSERS = {
  PATH: '',
  PLAYWRIGHT_BROWSERS_PATH: '/nowhere',
  BLOBWRIGHT_CACHE: '/nowhere',
};
const withoutBrowsers = {
  ...NO_BROWSERS,
  BLOBWRIGHT_CHROMIUM: '',
  BLOBWRIGHT_FIREFOX: '',
  BLOBWRIGHT_WEBKIT: '',
};

test.each([
  [['--engine', 'chrome'], {}, 'choose from chromium, firefox, webkit'],
  [['--profile', 'ie12'], {}, 'choose from ie9, ie10'],
  [['--engine', 'ie11'], {}, 'Use --profile ie11'],
  [['--grep', 'no-such-case'], {}, 'blob.slice'],
  [['--grep', '('], {}, 'Cannot use --grep'],
  [['--shard', '3/2'], {}, 'as in --shard 2/4'],
  [['--inject', 'absent.js'], {}, 'Cannot read absent.js: there is no such file'],
  [['--expect', 'absent.json'], {}, 'absent.json'],
  [['--out', `${COMMAND}/report`], {}, 'Choose another --out'],
  [['--update'], {}, 'name the file with --expect'],
  [['--headed', '--engine', 'node'], {}, 'none of the chosen engines has a window'],
  [['--wpt', '.'], {}, 'it has no FileAPI'],
  [['--engine', 'phantom19'], withoutBrowsers, 'npx blobwright setup --engine phantom19'],
  [[], { ...withoutBrowsers, CI: 'true' }, 'npx blobwright setup --engine chromium'],
  [[], { BLOBWRIGHT_DENO: '/nowhere' }, 'BLOBWRIGHT_DENO names /nowhere'],
])('exits 2 before any engine starts: %j, row %#', async (args, env, message) => {
  const run = await runCommand(args, { env });
  expect([run.code, run.output()]).toEqual([2, expect.stringContaining(message)]);
  expect(run.output()).not.toContain('Running');
});

test('runs the engines at hand, and lists the rest', async () => {
  const run = await runCommand(SMALL, { env: { ...withoutBrowsers, CI: '' } });
  expect(run.code, run.output()).toBe(0);
  expect(run.output()).toContain('Not at hand: chromium, firefox, webkit');
  const ran = run.results().runs.map(({ engine }) => engine);
  expect(ran).toEqual(expect.arrayContaining(['deno', 'node', 'jsdom', 'happy-dom']));
  expect(ran).not.toContain('chromium');
});

test('exits 2 when an engine does not start, and keeps the results of the others', async () => {
  const broken = join(scratchFolder(), 'phantom');
  writeFileSync(broken, '#!/bin/sh\necho "a library is missing" >&2\nexit 127\n');
  chmodSync(broken, 0o755);
  const run = await runCommand(['--engine', 'chromium,phantom19,node', ...SMALL], {
    env: { BLOBWRIGHT_CHROMIUM: broken, BLOBWRIGHT_PHANTOM19: broken, FORCE_COLOR: '1' },
  });
  expect(run.code).toBe(2);
  expect(run.output()).toMatch(/Cannot start phantom19: .*code 127: a library is missing/);
  expect(run.output()).toMatch(/Cannot start chromium: [^]*a library is missing/);
  expect(run.output()).not.toContain('\\u001b');
  expect(run.resultsOn('node', 'polyfilled')['own/counts-bytes'].status).toBe('pass');
});

test('lists engines, profiles and cases', async () => {
  const run = await runCommand(['list', ...SMALL]);
  expect(run.code).toBe(0);
  expect(run.output()).toMatch(/phantom19[^]*ie11[^]*own\/counts-bytes@worker/);
});

test('setup gets only the engines that the config names', async () => {
  const cwd = scratchFolder();
  writeFileSync(join(cwd, 'blobwright.config.mjs'), "export default { engines: ['node', 'deno'] }");
  const run = await runCommand(['setup'], { cwd });
  expect(run.code, run.output()).toBe(0);
  expect(run.output().match(/^ {2}\S+/gm)).toEqual(['  deno', '  node']);
});

test('init writes a config and a test for Playwright Test, and replaces neither', async () => {
  const cwd = scratchFolder();
  mkdirSync(join(cwd, 'node_modules'));
  symlinkSync(resolve('.'), join(cwd, 'node_modules/blobwright'));
  symlinkSync(resolve('node_modules/@playwright'), join(cwd, 'node_modules/@playwright'));
  expect((await runCommand(['init'], { cwd })).output()).toContain('npx playwright test');

  const playwright = [resolve('node_modules/@playwright/test/cli.js'), 'test', '--list'];
  const listed = execFileSync(process.execPath, playwright, { cwd, encoding: 'utf8' });
  expect(listed).toMatch(/\[firefox115\].*the app starts/);

  const again = await runCommand(['init'], { cwd });
  expect([again.code, again.output()]).toEqual([2, expect.stringContaining('is there already')]);
});
