import { expect, test } from 'vitest';
import { resultsOf, runOf } from '../samples/make.mjs';
import { formatVerdict } from '../terminal.ts';
import { judge } from './index.ts';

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

test('the verdict says which, why and how to run it again, and cannot steer a terminal', () => {
  const failure = { status: 'fail', message: '\x1b[2J\n::error::x', expected: '1', actual: '' };
  const results = resultsOf(
    runOf('node', { a: 'pass', b: failure }),
    runOf('chromium', {}, { profile: 'ie9', error: 'killed' }),
  );
  expect(formatVerdict(judge(results, expecting('node', 'a')), rerun).split('\n')).toEqual([
    'Unexpected failure: b on node',
    '  message: \\u001b[2J\\n::error::x',
    '  expected: 1',
    '  actual: ',
    '  run it again: again node b',
    '',
    'Unexpected pass: a on node',
    '  known to fail: known',
    '  run it again: again node a',
    '',
    'Did not finish: ie9 (emulated), polyfilled',
    '  | killed',
    '',
    'Not as expected: 1 unexpected failure, 1 unexpected pass, 1 run that did not finish.',
  ]);
});

test('many failures are grouped by API and feature, with harm as the example', () => {
  const slices = Array.from({ length: 20 }, (_, index) => [`blob.slice/${index}`, 'fail']);
  const failures = { 'retired.canvas/a': 'fail', ...Object.fromEntries(slices) };
  const results = resultsOf(
    ...['bun', 'deno', 'jsdom', 'node'].map((engine) => runOf(engine, failures)),
    runOf('node', { 'blob.slice/7': 'pass' }, { mode: 'native' }),
  );
  expect(formatVerdict(judge(results, expecting('node')), rerun).split('\n')).toEqual([
    'Standard API: 80 unexpected failures (1 is harm)',
    '  blob.slice: 80 (1 harm) on bun, deno, jsdom and 1 more',
    '      7: why blob.slice/7',
    '',
    'Retired APIs: 4 unexpected failures',
    '  retired.canvas: 4 on bun, deno, jsdom and 1 more',
    '      a: why retired.canvas/a',
    '',
    'The report has each of these with its values, and --verbose prints them all.',
    '  To run one again: again node blob.slice/7',
    '',
    'Not as expected: 84 unexpected failures (1 is harm).',
  ]);
});
