import { expect, test } from 'vitest';
import { table } from '../../conformance/compat/table.ts';
import { makeTable } from './make-table.ts';
import measurements from './measurements.json' with { type: 'json' };
import { supports, versionsOf } from './published.ts';
import { NATIVE_APIS } from './sources.ts';

test('the table is what `node dev/compat/main.mjs` makes', () => {
  expect(table).toEqual(makeTable(measurements));
});

test('the published data is looked up for every feature but the registry', () => {
  expect(Object.keys(table.names).filter((id) => !NATIVE_APIS[id])).toEqual(['url.registry']);
});

test('the published data has each API that is looked up in it', () => {
  const newest = ['chrome', versionsOf('chrome').at(-1)];
  const missing = Object.values(NATIVE_APIS)
    .flat()
    .filter((path) => !supports(newest, path));
  expect(missing).toEqual([]);
});
