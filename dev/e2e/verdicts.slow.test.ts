// No green that was not earned: each test is a way in which a run could pass wrongly.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { expect, onTestFinished, test } from 'vitest';
import { startServer } from '../../conformance/runner/server/server.ts';
import { scratchFolder } from '../scratch-folder.ts';
import { fixture, runCommand, writeFiles } from './run-command.ts';

const REPORTS = ['index.html', 'junit.xml', 'summary.md', 'results.json'];
const report = ({ cwd }, name) => readFileSync(join(cwd, 'blobwright-report', name), 'utf8');
const failure = (message) => ({ status: 'fail', message: expect.stringContaining(message) });

function runCases(source, args, cwd = scratchFolder()) {
  writeFiles(cwd, { 'a.js': `import { defineCase } from 'blobwright/conformance';\n${source}` });
  return runCommand(['--cases', 'a.js', '--grep', '^own/', ...args], { cwd });
}

test('exits 2, with the reasons, when an engine that was named skips every case', async () => {
  const source = `defineCase('own/a', { needs: ['document'] }, (t) => t.ok(true, 'runs'));`;
  const run = await runCases(source, ['--engine', 'node,phantom19']);
  expect(run.code).toBe(2);
  expect(run.output()).toMatch(/Checked nothing: node\n[^]*There is no document here/);
  expect(report(run, 'junit.xml')).toContain('errors="1"');
});

test('a hang is a known failure only if its entry says so', async () => {
  const cwd = scratchFolder();
  const entry = { reason: 'A wrong value', on: ['node'], cases: ['own/a'] };
  writeFiles(cwd, { 'known.json': JSON.stringify({ version: 1, failures: [entry] }) });
  const source = `defineCase('own/a', { needs: ['blobwright'], timeout: 100 }, () => { for (;;); });`;
  expect((await runCases(source, ['--engine', 'node', '--expect', 'known.json'], cwd)).code).toBe(
    1,
  );

  const judgeAgain = ['merge', 'blobwright-report', '--expect', 'known.json'];
  await runCommand([...judgeAgain, '--update'], { cwd });
  expect(readFileSync(join(cwd, 'known.json'), 'utf8')).toContain('"lost": true');
  expect((await runCommand(judgeAgain, { cwd })).code).toBe(0);
});

test.each([['--engine', 'chrome'], ['--no-such-option'], ['merge', 'nowhere']])(
  'the reports of a green run turn red after %s',
  async (...args) => {
    const { cwd, code } = await runCommand(['--engine', 'node', '--grep', 'slice/rounds']);
    expect(code).toBe(0);
    const run = await runCommand(args, { cwd });
    expect(run.code).toBe(2);
    expect(report(run, 'junit.xml')).toContain('errors="1"');
    expect(report(run, 'summary.md')).toMatch(/Not as expected[^]*Cannot/);
  },
);

test('fails what a case does not wait for, and runs `new` with an await in PhantomJS', async () => {
  const run = await runCases(
    `const later = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
    const define = (id, body) => defineCase(id, {}, (t) => (t.ok(true, 'so far'), body(t)));
    define('own/host', (t) => void t.host.hash('a').then(() => t.ok(false, 'unawaited')));
    define('own/rejects', (t) => void t.rejects(later(200), 'TypeError'));
    define('own/timer', (t) => void later(150).then(() => t.ok(false, 'late')));
    define('own/next', () => later(400));
    define('own/clean-up', (t) => t.cleanUp(() => later(200).then(() => t.ok(false, 'untidy'))));
    define('own/new', async (t) => {
      t.equal(new Uint8Array(await [1, 2]), [1, 2]);
      t.equal(new Uint8Array(...[new ArrayBuffer(await 4), 1]).length, 3);
    });`,
    ['--engine', 'phantom19,phantom21,node'],
  );
  for (const engine of ['phantom19', 'phantom21', 'node']) {
    expect(run.resultsOn(engine, 'native')).toMatchObject({
      'own/host': failure('unawaited'),
      'own/rejects': failure('fulfilled'),
      'own/timer': failure('late'),
      'own/next': { status: 'pass' },
      'own/clean-up': failure('untidy'),
      'own/new': { status: 'pass' },
    });
  }
});

test.each(['chromium', 'firefox', 'webkit'])(
  '%s: each download is its own case’s',
  async (engine) => {
    const run = await runCommand([
      '--engine',
      engine,
      '--cases',
      fixture('downloads.ts'),
      '--grep',
      '^own/',
    ]);
    expect(run.resultsOn(engine, 'polyfilled')).toMatchObject({
      'own/leaves-one': { status: 'pass' },
      'own/makes-none': failure('0 of 1 files'),
      'own/makes-another': failure('unwanted.txt'),
      'own/makes-one-twice': failure('twice'),
      'own/is-named-like-a-draft': { status: 'pass' },
    });
  },
);

test('waits for a download for as long as it grows', async () => {
  const server = await startServer();
  onTestFinished(server.close);
  const { path } = server.addFolder(async (_name, _request, response) => {
    response.setHeader('Content-Disposition', 'attachment; filename=slow.bin');
    for (let part = 0; part < 40; part++) await delay(100, response.write(Buffer.alloc(20_000)));
    response.end();
  });
  const run = await runCases(
    `defineCase('own/slow', { needs: ['downloads', 'blobwright'] }, async (t) => {
      document.body.appendChild(document.createElement('iframe')).src = '${server.origin}${path}';
      t.equal((await t.host.downloads(1, { hash: true, timeout: 2000 }))[0].size, 800000);
    });`,
    ['--engine', 'chromium'],
  );
  expect(run.code, run.output()).toBe(0);
});

test('exits 2 for a config that awaits for ever, and leaves no file', async () => {
  const cwd = scratchFolder();
  writeFiles(cwd, { 'blobwright.config.mjs': 'export default await new Promise(() => {});' });
  const run = await runCommand([], { cwd });
  expect([run.code, run.output()]).toEqual([2, expect.stringContaining('it awaits something')]);
  expect(readdirSync(cwd)).toEqual(['blobwright.config.mjs']);
});

test('masks the keys that a WebDriver server repeats in its refusal', async () => {
  const server = await startServer();
  onTestFinished(server.close);
  const { path } = server.addFolder(async (_name, request, response) => {
    const message = `No ${Buffer.concat(await request.toArray())} for ${request.headers.authorization}`;
    response
      .writeHead(500)
      .end(JSON.stringify({ value: { error: 'session not created', message } }));
  });
  const capabilities = { browserName: 'chrome', 'cloud:options': { accessKey: 'k3y"k3y' } };
  const run = await runCommand([
    ...['--webdriver', server.origin.replace('//', '//ada:s3cret@') + path],
    ...['--capabilities', JSON.stringify(capabilities), '--grep', 'slice/rounds'],
  ]);
  expect([run.code, run.output()]).toEqual([2, expect.stringContaining('"accessKey":"***"')]);
  for (const text of [run.output(), ...REPORTS.map((name) => report(run, name))])
    expect(text).not.toMatch(new RegExp(`k3y|s3cret|${btoa('ada:s3cret')}`));
});
