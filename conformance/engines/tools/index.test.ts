import { expect, test } from 'vitest';
import { findInProject, lockOf, manifestIn } from './find.ts';
import { newestJsdom, tools } from './index.ts';

const all = [...Object.values(tools), newestJsdom('20.19.0'), newestJsdom('26.0.0')];

test.each(all)('$lock pins each package by its checksum, and names no registry', (tool) => {
  const { '': root, ...packages } = JSON.parse(lockOf(tool)).packages;
  expect(Object.keys(root.dependencies)).toEqual([tool.name]);
  for (const entry of Object.values<object>(packages)) {
    expect(entry).toMatchObject({ integrity: expect.stringMatching(/^sha512-/) });
    expect(entry).not.toHaveProperty('resolved');
  }
});

test.each([
  tools.playwright,
  tools.swc,
  tools.selenium,
  tools.browserslist,
  tools.jsdom,
  tools.happyDom,
])('these tests run on the major version of $name that users get', (tool) => {
  const pinned = JSON.parse(lockOf(tool)).packages[''].dependencies[tool.name];
  expect(parseInt(manifestIn(findInProject(tool)).version)).toBe(parseInt(pinned));
});

test.each([
  ['20.16.0', undefined],
  ['20.19.0', 'jsdom-29'],
  ['21.7.3', undefined],
  ['22.12.0', undefined],
  ['22.22.1', 'jsdom-29'],
  ['22.22.2', 'jsdom-31'],
  ['24.2.0', 'jsdom-29'],
  ['25.1.0', 'jsdom-29'],
  ['27.0.0', 'jsdom-31'],
])('the newest jsdom for Node %s is %s', (node, lock) => {
  expect(newestJsdom(node)?.lock).toBe(lock);
});
