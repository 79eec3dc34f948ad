import { expect, test } from 'vitest';
import { namedPlaces } from './choose-places.ts';

async function chosen(options) {
  const { places, standIns } = await namedPlaces(options);
  return [places.map(({ engine, profile }) => profile ?? engine.name), Object.values(standIns)];
}

test('--targets adds the closest engine or profile for each browser, and says where there is none', async () => {
  const targets = 'last 1 chrome version, firefox 115, ie 11, op_mini all';
  expect(await chosen({ targets, engines: ['deno'] })).toEqual([
    ['chromium', 'deno', 'firefox115', 'ie11'],
    ['chromium', 'firefox115', 'ie11', null],
  ]);
});

test('the Node that runs it stands in for its own major version alone', async () => {
  expect(await chosen({ targets: 'current node, node 16' })).toEqual([['node'], ['node', null]]);
});

test('refuses to run nothing, or everything, where nothing stands in', async () => {
  await expect(chosen({ targets: 'op_mini all' })).rejects.toThrow('stands in for op_mini all');
});
