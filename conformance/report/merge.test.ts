import fc from 'fast-check';
import { expect, test } from 'vitest';
import { mergeResults } from './merge.ts';
import { inOrder } from './order.ts';
import { resultsOf, runOf } from './samples/make.mjs';

const shard = (index, count, ...runs) => ({ ...resultsOf(...runs), shard: { index, count } });

test('shards, however they are cut, merge into the whole run', () => {
  const cases = Object.fromEntries(
    [...'aBcDe'].map((id, index) => [id, index % 2 ? 'fail' : 'pass']),
  );
  const runs = [
    runOf('chromium', cases, { profile: 'ie10' }),
    runOf('webkit', cases),
    runOf('webkit', cases, { mode: 'native' }),
    runOf('chromium', cases),
  ];
  const specs = { e: 'https://example.com/e', a: 'https://example.com/a' };
  const owners = fc.array(fc.integer({ min: 1, max: 3 }), { minLength: 20, maxLength: 20 });
  const property = fc.property(owners, (owner) => {
    const parts = [3, 1, 2].map((index) => {
      const pieces = runs.map((run, row) => ({
        ...run,
        results: run.results.filter((_, column) => owner[row * 5 + column] === index),
      }));
      return { ...shard(index, 3, ...pieces), specs };
    });
    const whole = inOrder({ ...resultsOf(...runs), specs });
    expect(JSON.stringify(mergeResults(parts))).toBe(JSON.stringify(whole));
  });
  fc.assert(property, { seed: 1 });
});

test('runs are ordered: browsers, other engines, then profiles by number', () => {
  const runs = ['ie10', 'ie9'].map((profile) => runOf('chromium', {}, { profile }));
  runs.push(...['deno', 'webkit', 'chromium70', 'chromium'].map((engine) => runOf(engine, {})));
  const names = inOrder(resultsOf(...runs)).runs.map((run) => run.profile ?? run.engine);
  expect(names).toEqual(['chromium', 'webkit', 'chromium70', 'deno', 'ie9', 'ie10']);
});

test("one shard's error and version are not lost", () => {
  const crashed = runOf('node', { b: 'fail' }, { error: 'killed', engineVersion: '2.0' });
  const { runs } = mergeResults([shard(1, 2, runOf('node', { a: 'pass' })), shard(2, 2, crashed)]);
  expect(runs).toMatchObject([{ error: 'killed', engineVersion: '1.0, 2.0' }]);
});

test('a field that only some shards have is kept, in its place', () => {
  const installation = { patched: ['blob.slice'], native: [], unavailable: [] };
  const parts = [
    shard(1, 2, runOf('node', {})),
    shard(2, 2, runOf('node', { a: 'pass' }, { installation })),
  ];
  expect(JSON.stringify(mergeResults(parts))).toBe(
    JSON.stringify(inOrder(resultsOf(...parts[1].runs))),
  );
});

test('whole runs on different engines merge', () => {
  const parts = ['node', 'deno'].map((engine) => resultsOf(runOf(engine, { a: 'pass' })));
  expect(mergeResults(parts).runs.map(({ engine }) => engine)).toEqual(['deno', 'node']);
});

test('a browser is tested if any part had a stand-in', () => {
  const parts = [
    { ...resultsOf(runOf('node', { a: 'pass' })), standIns: { 'ie 11': 'ie11', 'ie 8': null } },
    { ...resultsOf(runOf('node', { b: 'pass' })), standIns: { 'ie 11': null } },
  ];
  expect(mergeResults(parts).standIns).toEqual({ 'ie 11': 'ie11', 'ie 8': null });
});

const whole = resultsOf(runOf('node', { a: 'pass' }));

test.each([
  ['no results are given', []],
  ['shard 2/3 is missing', [shard(1, 3), shard(3, 3)]],
  ['shard 1/2 is given twice', [shard(1, 2), shard(1, 2)]],
  ['the shards come from splits into 2 and 3', [shard(1, 2), shard(2, 3)]],
  ['some files are shards, and others are whole runs', [shard(1, 1), whole]],
  [
    'shard 2/2 did not run on deno',
    [shard(1, 2, runOf('node', {}), runOf('deno', {})), shard(2, 2, runOf('node', {}))],
  ],
  [
    'the shards ran with different cases',
    [shard(1, 2), { ...shard(2, 2), shard: { index: 2, count: 2, choice: 'other' } }],
  ],
  ['a has two polyfilled results on node', [whole, whole]],
])('refuses: %s', (reason, parts) => {
  expect(() => mergeResults(parts)).toThrow(`Cannot merge: ${reason}`);
});
