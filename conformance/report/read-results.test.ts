import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratchFolder } from '../../dev/scratch-folder.ts';
import { judge, loadExpectations } from './expectations/index.ts';
import { readResults } from './read-results.ts';
import { fileWith, resultsOf, runOf } from './samples/make.mjs';

// The samples are frozen: every later release must still open them as they are.
const sample = (name) => join(import.meta.dirname, 'samples', name);

test('version 1 of both formats opens', async () => {
  const results = await readResults(sample('results-v1.json'));
  const verdict = judge(results, await loadExpectations(sample('expectations-v1.json')));
  expect(results.runs.map((run) => run.results.length)).toEqual([3, 3, 3]);
  expect(verdict).toMatchObject({
    ok: true,
    expectedFailures: [{ id: 'blob.stream/byob', reason: 'WebKit’s streams have no BYOB reader.' }],
  });
});

test("what was stored from an app's run opens whole, with the verdict that it had", async () => {
  const results = await readResults(sample('app-results-v1.json'));
  const known = await loadExpectations(sample('app-expectations-v1.json'));
  expect(results.runs.map(({ engine, results }) => [engine, results.length])).toEqual([
    ['jsdom', 2],
    ['jsdom with --inject', 2],
  ]);
  expect(judge(results, known)).toMatchObject({
    ok: true,
    expectedFailures: [
      { id: 'orders/exports', message: expect.stringMatching(/by script.*\nwarn: 1/) },
    ],
  });
  expect(judge(results, { failures: [] }).unexpectedFailures).toHaveLength(1);
});

test('a lost engine that only a message told of stays known only where the reason told of it too', async () => {
  const message = 'The engine was lost in this case: it hung the page';
  const stored = resultsOf(runOf('node', { a: { status: 'fail', message } }));
  const results = await readResults(await fileWith(JSON.stringify(stored)));
  async function isKnown(reason) {
    const file = { version: 1, failures: [{ reason, on: 'node', cases: 'a' }] };
    return judge(results, await loadExpectations(await fileWith(JSON.stringify(file)))).ok;
  }
  expect(await isKnown(`Not yet explained: ${message}`)).toBe(true);
  expect(await isKnown('A wrong value')).toBe(false);
});

test('fields that it does not know are kept', async () => {
  const results = { ...resultsOf(runOf('node', {}, { seconds: 2 })), host: 'a' };
  expect(await readResults(await fileWith(JSON.stringify(results)))).toEqual(results);
});

test.each([
  ['version 2, which needs a later release', { version: 2 }],
  ['version is missing', { runs: [] }],
  ['its content must be an object', null],
  ['runs is missing', { version: 1 }],
  ['shard must be an index', { ...resultsOf(), shard: { index: 3, count: 2 } }],
  ['runs[0].mode must be one of native, polyfilled', resultsOf(runOf('node', {}, { mode: 'x' }))],
  ['standIns.ie 11 must be a string', { ...resultsOf(), standIns: { 'ie 11': 1 } }],
  ['notes must be a list', resultsOf(runOf('node', { a: { status: 'pass', notes: 'a' } }))],
  ['duration must be a number', resultsOf(runOf('node', { a: { status: 'pass', duration: '1' } }))],
  ['runs[0].results[1].status must be', resultsOf(runOf('node', { a: 'pass', b: 'ok' }))],
  [
    'results[0].actual must be a string',
    resultsOf(runOf('node', { a: { status: 'fail', actual: { source: '<' } } })),
  ],
])('refuses: %s', async (reason, content) => {
  await expect(readResults(await fileWith(JSON.stringify(content)))).rejects.toThrow(reason);
});

test('a path that is no file is named', async () => {
  const folder = scratchFolder();
  await expect(readResults(folder)).rejects.toThrow(`${folder}: it is a folder`);
  await expect(readResults(join(folder, 'a'))).rejects.toThrow('there is no such file');
});
