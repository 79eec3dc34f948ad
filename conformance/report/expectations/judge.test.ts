import { expect, test } from 'vitest';
import { resultsOf, runOf } from '../samples/make.mjs';
import { formatVerdict } from '../terminal.ts';
import { judge, judgeByDefault } from './index.ts';

const expecting = (on, ...cases) => ({
  version: 1,
  failures: [{ reason: 'known', on: [on], cases }],
});
const rerun = ({ id, engine }) => `again ${engine} ${id}`;

test('known failures, skips and native failures are as expected', () => {
  const results = resultsOf(
    runOf('node', { a: 'fail', b: 'skip', c: 'pass' }),
    runOf('node', { a: 'fail', c: 'fail' }, { mode: 'native' }),
  );
  const verdict = judge(results, expecting('node', 'a', 'b', 'not-run'));
  expect(verdict.ok).toBe(true);
  expect(formatVerdict(verdict, rerun)).toBe('As expected: 1 known failure, and no other.');
});

test("what is expected of an engine is not expected of that engine's profiles", () => {
  const results = resultsOf(runOf('chromium', { a: 'fail' }, { profile: 'ie11' }));
  expect(judge(results, expecting('chromium', 'a')).ok).toBe(false);
  expect(judge(results, expecting('ie11', 'a')).ok).toBe(true);
});

test.each([
  ['an unexpected pass', runOf('node', { a: 'pass' })],
  ['an unexpected failure', runOf('node', { b: 'fail' })],
  ['a native run that did not start', runOf('node', {}, { mode: 'native', error: 'no' })],
])('%s is not as expected', (_, run) => {
  expect(judge(resultsOf(run), expecting('node', 'a')).ok).toBe(false);
});

test.each([
  ['140.9.0', true],
  ['153.9.0', false],
])(
  "a known failure of Firefox 140 is excused on the machine's Firefox %s: %s",
  (engineVersion, ok) => {
    const cases = { 'url.object-urls/stays-with-a-request-once-parsed': 'fail' };
    expect(judgeByDefault(resultsOf(runOf('firefox', cases, { engineVersion }))).ok).toBe(ok);
  },
);

test('a run that skips every case is idle if it was named, or if all do; a shard is not', () => {
  const idleIn = (results) => judgeByDefault(results).idleRuns.map(({ engine }) => engine);
  const [skips, passes] = [runOf('node', { a: 'skip' }), runOf('deno', { a: 'pass' })];
  expect(idleIn(resultsOf(skips))).toEqual(['node']);
  expect(idleIn(resultsOf(skips, passes))).toEqual([]);
  expect(idleIn(resultsOf({ ...skips, named: true }, passes))).toEqual(['node']);
  expect(idleIn({ ...resultsOf(skips), shard: { index: 1, count: 2 } })).toEqual([]);
});
