import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratchFolder } from '../../../dev/scratch-folder.ts';
import { fileWith, resultsOf, runOf } from '../samples/make.mjs';
import { judge, loadExpectations, updateExpectations } from './index.ts';

const fileOf = (...failures) => fileWith(JSON.stringify({ version: 1, failures }));

test('makes a missing file, after which the same run is as expected', async () => {
  const path = join(scratchFolder(), 'new', 'known.json');
  const results = resultsOf(runOf('node', { a: 'fail', b: 'pass' }), runOf('deno', { a: 'fail' }));
  await updateExpectations(path, results);
  const written = await loadExpectations(path);
  expect(written.failures).toEqual([
    { reason: 'Not yet explained: why a', on: ['deno', 'node'], cases: ['a'] },
  ]);
  expect(judge(results, written).ok).toBe(true);
});

test('drops what passes; keeps reasons, and what was skipped or not run', async () => {
  const path = await fileOf({ reason: 'mine', on: ['node', 'deno'], cases: ['a', 'b', 'c', 'd'] });
  await updateExpectations(path, resultsOf(runOf('node', { a: 'fail', b: 'pass', c: 'skip' })));
  expect((await loadExpectations(path)).failures).toEqual([
    { reason: 'mine', on: ['node', 'deno'], cases: ['a', 'c', 'd'] },
    { reason: 'mine', on: ['deno'], cases: ['b'] },
  ]);
});

test('learns nothing from a run that did not finish, and leaves an unchanged file alone', async () => {
  const path = await fileOf({ reason: 'mine', on: 'node', cases: 'a' });
  const before = await readFile(path, 'utf8');
  await updateExpectations(path, resultsOf(runOf('node', { b: 'fail' }, { error: 'killed' })));
  expect(await readFile(path, 'utf8')).toBe(before);
});

test('does not overwrite a file that it cannot read', async () => {
  const path = await fileWith('{ "version": 1, my reasons');
  await expect(updateExpectations(path, resultsOf())).rejects.toThrow(
    'Cannot read the expectations',
  );
  expect(await readFile(path, 'utf8')).toBe('{ "version": 1, my reasons');
});
