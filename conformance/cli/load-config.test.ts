import { readdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { scratchFolder } from '../../dev/scratch-folder.ts';
import { parseArguments } from '../options/arguments.ts';
import { withConfig } from './load-config.ts';

async function load(source, args = [], name = 'blobwright.config.mjs') {
  const file = join(scratchFolder(), name);
  writeFileSync(file, source);
  const { options } = await withConfig(parseArguments([...args, '--config', file]));
  return { folder: dirname(file), options };
}

test.each([
  ['a.ts', 'const jobs: number = 3; export default { jobs };'],
  ['a.mjs', 'export default { jobs: await 3 };'],
  ['a.js', "module.exports = { jobs: require('node:path').basename('a/bcd').length };"],
])('reads %s, and leaves no file behind', async (name, source) => {
  const { folder, options } = await load(source, [], name);
  expect(options.jobs).toBe(3);
  expect(readdirSync(folder)).toEqual([name]);
});

test('takes paths as relative to the file', async () => {
  const { folder, options } = await load(
    "export default { wpt: 'dist', cases: ['e2e/*.ts'], out: 'report' }",
  );
  expect([options.wpt, ...options.cases, options.out]).toEqual(
    ['dist', 'e2e/*.ts', 'report'].map((path) => join(folder, path)),
  );
});

test('lets flags win, and a named profile replace all other places', async () => {
  const { options } = await load(
    "export default { engines: ['firefox'], targets: 'ie 9', grep: 'a', seed: 1, out: 'a' }",
    ['--profile', 'ie11', '--grep', 'b', '--out', 'b'],
  );
  expect(options).toMatchObject({ engines: undefined, targets: undefined, profiles: ['ie11'] });
  expect([options.grep, options.seed, options.out]).toEqual(['b', 1, 'b']);
});

test('does not give "polyfills" the folder of the reports as its module', async () => {
  const { options } = await load("export default { out: 'report' }", ['polyfills']);
  expect(options.out).toBeUndefined();
});

test.each([
  ["export default { engine: ['node'] }", '"engine" is not an option; did you mean "engines"?'],
  ['export default { haeded: true }', 'did you mean "headed"?'],
  ["export default { 'wpt-core': true }", 'did you mean "wptCore"?'],
  ["export default { app: { url: 'a' } }", '"app" is not an option; choose from engines'],
  ["export default { cases: 'a.ts' }", '"cases" must be an array of strings'],
  ['export const jobs = 1', 'its default export must be an object'],
  ['export default {;', 'blobwright.config.mjs:1:17: '],
  ["throw new Error('no token')", 'no token'],
])('refuses %s', async (source, message) => {
  await expect(load(source)).rejects.toThrow(message);
});
