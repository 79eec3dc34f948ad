import { install } from 'blobwright/polyfills';
import { expect, test } from 'vitest';
import { table } from '../../conformance/compat/table.ts';
import { makeTable } from './make-table.ts';
import measurements from './measurements.json' with { type: 'json' };
import { supports, versionsOf } from './published.ts';
import { NATIVE_APIS } from './sources.ts';

test('the table is what `node dev/compat/main.mjs` makes', () => {
  expect(table).toEqual(makeTable(measurements));
});

test('the table has every standard feature, in the order of installation', () => {
  const features = Object.keys(table.imports).filter((id) => !id.startsWith('es5/'));
  expect(features).toEqual(install({ scope: Object.freeze({}) }).unavailable);
});

test('the published data has each API that is looked up in it', () => {
  const newest = ['chrome', versionsOf('chrome').at(-1)];
  const missing = Object.values(NATIVE_APIS)
    .flat()
    .filter((path) => !supports(newest, path));
  expect(missing).toEqual(NATIVE_APIS['url.registry']);
});
