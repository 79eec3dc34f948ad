import { expect, test } from 'vitest';
import { judge, judgeByDefault, updateExpectations } from './expectations/index.ts';
import { markHarm } from './harm.ts';
import { readResults } from './read-results.ts';
import { fileWith, resultsOf, runOf } from './samples/make.mjs';

const pairOf = (native, polyfilled, fields) =>
  resultsOf(runOf('bun', native, { mode: 'native' }), runOf('bun', polyfilled, fields));
const harmIn = (results) =>
  markHarm(results)
    .runs.flatMap((run) => run.results)
    .filter(({ harm }) => harm)
    .map(({ id }) => id);
const expecting = (...cases) => ({ version: 1, failures: [{ reason: 'why', on: ['bun'], cases }] });

const harmed = pairOf(
  { fails: 'pass', skipped: 'pass', lost: 'pass', fine: 'pass', broken: 'fail' },
  { fails: 'fail', skipped: 'skip', fine: 'pass', broken: 'skip' },
);

test('a native pass that fails, is skipped or is lost polyfilled is harm', () => {
  expect(harmIn(harmed)).toEqual(['fails', 'skipped', 'lost']);
  expect(markHarm(markHarm(harmed))).toEqual(markHarm(harmed));
});

test('what an unfinished run never reached is no harm', () => {
  expect(harmIn(pairOf({ a: 'pass' }, {}, { error: 'killed' }))).toEqual([]);
});

test('stored results gain no harm from what injected scripts were not asked for', async () => {
  const message = "Tests Blobwright's retired features, which the injected scripts do not hold";
  const stored = JSON.stringify(pairOf({ a: 'pass' }, { a: { status: 'skip', message } }));
  expect(harmIn(await readResults(await fileWith(stored)))).toEqual([]);
});

test('an error outside the subtests of a web-platform-test is harm if it is new', () => {
  const [old, fresh] = ['wpt.old/(file)', 'wpt.fresh/(file)'];
  expect(harmIn(pairOf({ [old]: 'fail' }, { [old]: 'fail', [fresh]: 'fail' }))).toEqual([fresh]);
});

test('harm fails the run unless a file expects it, as it does after an update', async () => {
  expect(judge(harmed, expecting('fails', 'lost')).unexpectedFailures).toMatchObject([
    { id: 'skipped', harm: true },
  ]);
  const path = await fileWith(JSON.stringify(expecting('fails')));
  const verdict = judge(harmed, await updateExpectations(path, harmed));
  expect([verdict.ok, verdict.expectedFailures.length]).toEqual([true, 3]);
});

test.each([
  ['fail', 'fail', true],
  ['fail', 'pass', true],
  ['pass', 'pass', true],
  ['pass', 'fail', false],
])('a shipped failure with a native %s and a polyfilled %s is ok: %s', (native, polyfilled, ok) => {
  expect(judgeByDefault(pairOf({ a: native }, { a: polyfilled }), expecting('a')).ok).toBe(ok);
});
