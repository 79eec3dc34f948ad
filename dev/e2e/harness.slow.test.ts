import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { definedCases } from '../../conformance/cases/kit/define.ts';
import { defineCase, runMatrix } from '../../conformance/index.ts';
import { fixture, runCommand, writeFiles } from './run-command.ts';
import { scratchFolder } from '../scratch-folder.ts';

const OUTCOMES = ['--cases', fixture('outcomes.ts')];
const failure = (message) => ({ status: 'fail', message: expect.stringContaining(message) });

function fileWith(name, source) {
  const path = join(scratchFolder(), name);
  writeFileSync(path, source);
  return path;
}

test.each([
  { kind: 'engine', name: 'phantom19', promise: 'undefined', worker: 'pass' },
  { kind: 'engine', name: 'node', promise: 'function', worker: 'skip' },
  { kind: 'profile', name: 'ie9', promise: 'undefined', worker: 'skip' },
])('tells each way for a case to end in $name', async ({ kind, name, promise, worker }) => {
  const run = await runCommand([`--${kind}`, name, ...OUTCOMES, '--grep', '^own/']);
  expect(run.code).toBe(1);
  expect(run.resultsOn(name, 'native')).toMatchObject({
    'own/passes': { status: 'pass' },
    'own/passes@worker': { status: worker },
    'own/differs': { ...failure('the <bytes> é'), expected: '[1, 3]', actual: '[1, 2]' },
    'own/checks-nothing': failure('checked nothing'),
    'own/throws': failure('TypeError: broken'),
    'own/swallows-a-failure': failure('it still counts'),
    'own/fails-in-a-callback': failure('late'),
    'own/never-ends': failure('did not finish within 100 ms'),
    'own/skips': { status: 'skip', message: 'not today' },
    'own/needs-blobwright': { status: 'skip' },
    'own/fails-to-clean-up': failure('A clean-up threw SyntaxError'),
    'own/has-a-fresh-page': { status: 'pass' },
    'own/sees-the-engine': { message: `Promise is ${promise}` },
  });
  expect(run.resultsOn(name, 'polyfilled')).toMatchObject({
    'own/needs-blobwright': { status: 'pass' },
    'own/sees-the-engine': { message: 'Promise is function' },
  });
});

test('fails the cases of a page or worker whose polyfills throw as they load', async () => {
  const inject = ['--inject', fileWith('mine.js', 'null.x;')];
  const engines = ['phantom21', 'deno'];
  const run = await runCommand([
    '--engine',
    engines.join(),
    ...inject,
    ...OUTCOMES,
    '--grep',
    'own/passes',
  ]);
  expect(run.code).toBe(1);
  for (const engine of engines) {
    expect(Object.values(run.resultsOn(engine, 'native'))).toMatchObject([
      { status: 'pass' },
      { status: 'pass' },
    ]);
    expect(Object.values(run.resultsOn(engine, 'polyfilled'))).toMatchObject([
      failure('mine.js'),
      failure('mine.js'),
    ]);
  }
});

test('skips by what the engine lacks, whatever the polyfills take away or add', async () => {
  const polyfill = fileWith(
    'mine.js',
    'self.FormData = undefined; self.fetch = self.Response = {};',
  );
  const cases = fileWith(
    'mine.case.js',
    `import { defineCase } from 'blobwright/conformance';
    defineCase('own/has', { needs: ['form-data'] }, (t) => t.ok(new FormData(), 'it makes one'));
    defineCase('own/lacks', { needs: ['fetch'] }, (t) => t.ok(true, 'it runs'));`,
  );
  const options = ['--inject', polyfill, '--cases', cases, '--grep', '^own/'];
  const run = await runCommand(['--engine', 'jsdom', ...options]);
  expect(run.resultsOn('jsdom', 'polyfilled')).toMatchObject({
    'own/has': failure('FormData'),
    'own/lacks': { status: 'skip', message: 'The engine has no fetch' },
  });
});

test('gives a case the seed and the number of runs, and times it', async () => {
  const cases = fileWith(
    'mine.js',
    `import { defineCase } from 'blobwright/conformance';
    defineCase('own/seeded', {}, (t) => t.equal([t.seed, t.runs], [7, 9]));`,
  );
  const options = ['--cases', cases, '--grep', '^own/', '--seed', '7', '--runs', '9'];
  const run = await runCommand(['--engine', 'node', ...options]);
  const { status, duration } = run.resultsOn('node', 'native')['own/seeded'];
  expect([status, duration > 0]).toEqual(['pass', true]);
});

test('bundles what cases and injected modules import, for an engine with only ES5', async () => {
  const cwd = scratchFolder();
  writeFiles(cwd, {
    'node_modules/sum/index.js':
      'exports.sum = (list) => { let n = 0; for (const x of list) n += x; return n; };',
    'chunk.js': 'export const a = 2;',
    // As a bundler writes a chunk.
    'entry.js':
      "import { a } from './chunk.js'; (typeof self == 'object' ? self : globalThis).mine = [a, typeof import.meta.url]; export { a as b };",
    'e2e/deep/a.case.ts': `import { defineCase } from 'blobwright/conformance';
      import { sum } from 'sum';
      defineCase('own/imports', {}, (t) => t.equal([sum([1, 2] as number[]), t.scope.mine], [3, [2, 'string']]));`,
  });
  const options = ['--inject', 'entry.js', '--cases', 'e2e/**/*.case.ts', '--grep', '^own/'];
  const run = await runCommand(['--engine', 'phantom19,node', ...options], { cwd });
  expect(run.code, run.output()).toBe(0);
  expect(run.resultsOn('phantom19', 'polyfilled')['own/imports'].status).toBe('pass');
});

test('runs a loop with both an await and a closure in an engine without Symbol', async () => {
  const cases = fileWith(
    'mine.js',
    `import { defineCase } from 'blobwright/conformance';
    defineCase('own/loops', {}, async (t) => {
      const getters = [];
      for (const n of [1, 2]) getters.push(await (() => n));
      t.equal(getters.map((get) => get()), [1, 2]);
    });`,
  );
  const run = await runCommand(['--engine', 'phantom21', '--cases', cases, '--grep', '^own/']);
  expect(run.resultsOn('phantom21', 'native')['own/loops']).toMatchObject({ status: 'pass' });
});

describe('a file of cases', () => {
  const IMPORT = "import { defineCase } from 'blobwright/conformance';\n";
  test.each([
    ["defineCase('bare', {}, () => {});", 'its id must be of the form area/behaviour'],
    [
      "defineCase('a/b', {}, () => {}); defineCase('a/b', {}, () => {});",
      'another case has that id',
    ],
    ["defineCase('a/b', () => {});", 'its body must be a function'],
    [
      "defineCase('a/b', { needs: ['dom'] }, () => {});",
      'its needs[0] must be one of blobwright, worker',
    ],
    ["defineCase('a/b', { timeout: -1 }, () => {});", 'its timeout'],
    ["import './more.js';", 'mine.js:2:8: Could not resolve "./more.js"'],
    ["defineCase('a/b', { page: '/' }, () => {});", 'its page is none of id, body'],
    ['new Blob();', "keep the engine's globals there"],
    ['defineCase(;', 'Cannot compile mine.js'],
    ['', 'it defines none'],
  ])('is refused for %s', async (source, reason) => {
    const cases = [fileWith('mine.js', IMPORT + source)];
    await expect(runMatrix({ engines: ['node'], cases })).rejects.toThrow(reason);
  });
});

test('refuses to pass over a case that the calling program has defined', async () => {
  onTestFinished(() => void definedCases.pop());
  defineCase('own/in-node', {}, (t) => t.ok(true, 'runs'));
  await expect(runMatrix({ engines: ['node'] })).rejects.toThrow('name their file in "cases"');
});
