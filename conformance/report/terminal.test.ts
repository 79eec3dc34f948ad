import { expect, test } from 'vitest';
import { judge } from './expectations/index.ts';
import { resultsOf, runOf } from './samples/make.mjs';
import { formatTotals, formatVerdict } from './terminal.ts';

const known = { version: 1, failures: [{ reason: 'known', on: ['node'], cases: ['stale'] }] };
const rerun = ({ id, engine }) => `again ${engine} ${id}`;
const linesOf = (...runs) => formatVerdict(judge(resultsOf(...runs), known), rerun).split('\n');

test('the verdict comes first, then why and how to run it again; no text can steer a terminal', () => {
  const failure = { status: 'fail', message: '\x1b[2J\n::error::x', expected: '1', actual: '2' };
  const lines = linesOf(
    runOf('node', { stale: 'pass', b: failure }),
    ...['ie9', 'ie10'].map((profile) => runOf('chromium', {}, { profile, error: 'killed' })),
  );
  expect(lines).toEqual([
    'Not as expected: 1 unexpected failure, 1 unexpected pass, 2 runs that did not finish.',
    '',
    'Did not finish: ie9 (emulated), ie10 (emulated)',
    '  error: killed',
    '',
    'Unexpected failure: b on node',
    '  message: \\u001b[2J',
    '    | ::error::x',
    '  expected: 1',
    '  got:      2',
    '  run it again: again node b',
    '',
    'Unexpected pass: stale on node',
    '  known to fail: known',
    '  run it again: again node stale',
  ]);
});

test('one cause is one entry, across engines, workers and the cases that meet the same error', () => {
  const error = { status: 'fail', message: 'SyntaxError in app.js' };
  const wrong = { status: 'fail', message: 'Values differ', expected: 'true', actual: 'false' };
  const cases = { a: error, b: error, c: wrong, 'c@worker': wrong, d: wrong };
  expect(
    linesOf(runOf('bun', cases), runOf('deno', cases)).filter((line) => /^U/.test(line)),
  ).toEqual([
    'Unexpected failure: a, b on bun, deno',
    'Unexpected failure: c, c@worker on bun, deno',
    'Unexpected failure: d on bun, deno',
  ]);
});

test('a failure shows the first difference', () => {
  const failure = {
    status: 'fail',
    message: 'the file',
    expected: `"${'x'.repeat(99)}表1,9.50"`,
    actual: `"${'x'.repeat(99)}表1,9"`,
  };
  const lines = linesOf(runOf('webkit', { a: failure }));
  expect(lines.slice(3)).toEqual([
    '  message: the file',
    `  expected: …${'x'.repeat(36)}表1,9.50"`,
    `  got:      …${'x'.repeat(36)}表1,9"`,
    `             ${' '.repeat(36)}     ^`,
    '  run it again: again webkit a',
  ]);
});

test('of many causes, harm comes first, three are in full, and the rest go by feature', () => {
  const slices = Array.from({ length: 20 }, (_, index) => [`blob.slice/${index}`, 'fail']);
  const failures = { 'retired.canvas/a': 'fail', ...Object.fromEntries(slices) };
  const lines = linesOf(
    ...['bun', 'deno', 'jsdom', 'node'].map((engine) => runOf(engine, failures)),
    runOf('node', { 'blob.slice/7': 'pass' }, { mode: 'native' }),
  );
  expect(lines.slice(2, 6)).toEqual([
    'Unexpected failure: blob.slice/7 on bun, deno, jsdom, node',
    '  message: why blob.slice/7',
    '  harm: it passes natively on node',
    '  run it again: again node blob.slice/7',
  ]);
  expect(lines.slice(15)).toEqual([
    '18 more causes, by feature. The report has each in full.',
    '  blob.slice: 68 on bun, deno, jsdom and 1 more',
    '    | 10: why blob.slice/10',
    '  retired.canvas: 4 on bun, deno, jsdom and 1 more',
    '    | a: why retired.canvas/a',
  ]);
});

test('the table is followed by the stand-ins', () => {
  const chromes = [109, 120, 121, 122, 99].map((version) => [`chrome ${version}`, 'chromium']);
  const results = {
    ...resultsOf(
      runOf('chromium', { a: 'pass' }, { engineVersion: '156.0.8078.159' }),
      runOf('chromium', { a: 'pass' }, { profile: 'ie11', error: 'killed' }),
    ),
    standIns: {
      ...Object.fromEntries(chromes),
      'edge 18': 'edge-legacy',
      'edge 131': 'chromium',
      'ie 11': 'ie11, chromium',
      'op_mini all': null,
    },
  };
  expect(formatTotals(results).split('\n')).toEqual([
    'Engine           Version      Pass  Fail  Skip  Mended  Harm  Unexpected',
    '---------------  -----------  ----  ----  ----  ------  ----  --------------',
    'chromium         156.0.8078   1     0     0     0       0     0',
    'ie11 (emulated)  on chromium  1     0     0     0       0     did not finish',
    '',
    'What stood in for the 9 browsers of --targets:',
    '  - nothing, so not tested: op_mini all',
    '  - chromium: chrome 99, 109, 120–122; edge 131',
    '  - edge-legacy (not run): edge 18',
    '  - ie11 (emulated), chromium: ie 11',
  ]);
});
