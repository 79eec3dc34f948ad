import { execFile } from 'node:child_process';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { promisify } from 'node:util';
import { parse } from 'acorn';
import { describe, expect, test } from 'vitest';
import { packedTarball } from '../apps/install-app.ts';
import { browserEntries, entries } from './entries.mjs';
import { bundleOf, CEILINGS, sizesOf } from './sizes.mjs';

const run = promisify(execFile);
const specifiers = (list) => list.map(({ specifier }) => specifier);

test.each(CEILINGS)('$name takes at most $bytes bytes', async (row) => {
  expect(Math.max(...Object.values(await sizesOf(row)))).toBeLessThanOrEqual(row.bytes);
});

test('an import that uses nothing leaves nothing', async () => {
  expect(await bundleOf("import 'blobwright'; import 'blobwright/polyfills';")).toMatch(/^\s*$/);
});

test('nothing of Node or Playwright reaches a browser bundle', async () => {
  const source = specifiers(browserEntries)
    .map((entry, n) => `export * as e${n} from '${entry}';`)
    .join('');
  expect(await bundleOf(source)).not.toMatch(/playwright|['"`]node:|browser-external/i);
});

test.each([
  ['dist/blobwright.js', 2017],
  ['dist/blobwright.es5.js', 5],
  ['dist/blobwright-retired.js', 5],
])('%s is in the syntax of ES%i', (file, ecmaVersion) => {
  expect(parse(readFileSync(file, 'utf8'), { ecmaVersion }).body).not.toEqual([]);
});

// V8 hashes a longer string by its length alone, and Deno keys its cache of bytecode by that hash.
test('a long file of the toolkit is named by its content, so Deno sees an upgrade', () => {
  const long = readdirSync('dist/cjs/conformance', { recursive: true }).filter(
    (file) => file.endsWith('.js') && statSync(`dist/cjs/conformance/${file}`).size > 16_000,
  );
  expect(long).not.toEqual([]);
  for (const file of long) expect(file).toMatch(/^bundles.[\w-]+-[\w-]{8}\.js$/);
});

describe('each entry', () => {
  const list = JSON.stringify(specifiers(entries));
  const namesOf = "Object.keys(m).filter((n) => n !== 'default' && n !== '__esModule').sort()";
  const viaImport = `for (const e of ${list}) { const m = await import(e); console.log(e, ${namesOf}.join(' ')) }`;
  const viaRequire = viaImport.replace('await import', 'require');

  // Released names must stay, so a new one is a decision.
  test('exports the same public names as ESM and as CommonJS', async () => {
    const esm = await run(process.execPath, ['--input-type=module', '-e', viaImport]);
    const cjs = await run(process.execPath, ['--input-type=commonjs', '-e', viaRequire]);
    expect(cjs.stdout).toBe(esm.stdout);
    await expect(esm.stdout).toMatchFileSnapshot('public-names.txt');
  });
});

/** What a module prints as JSON, in a process of its own. */
async function resultOf(source) {
  return JSON.parse((await run(process.execPath, ['--input-type=module', '-e', source])).stdout);
}

test('each standard feature has an entry, which probes it', async () => {
  const { all, probed } = await resultOf(`
    import { install } from 'blobwright/polyfills';
    const idsIn = ({ patched, native, unavailable }) => [...patched, ...native, ...unavailable];
    const all = idsIn(install());
    const probed = [];
    for (const id of all) {
      const { installation } = await import('blobwright/features/' + id);
      if (idsIn(installation).includes(id)) probed.push(id);
    }
    console.log(JSON.stringify({ all, probed }));`);
  expect(all).toContain('blob.text');
  expect(probed).toEqual(all);
});

test('the three trees of modules share one registry, and patch nothing twice', async () => {
  const copies = await resultOf(`
    const blob = new Blob(['a']);
    const copies = [];
    let url;
    for (const tree of ['esm', 'cjs', 'es5-esm']) {
      const { installation } = await import('./dist/' + tree + '/polyfills/entries/auto.js');
      const { getBlobFromObjectURL } = await import('./dist/' + tree + '/adapters/index.js');
      url ??= URL.createObjectURL(blob);
      copies.push({ finds: getBlobFromObjectURL(url) === blob, patched: installation.patched });
    }
    console.log(JSON.stringify(copies));`);
  const later = { finds: true, patched: [] };
  const first = { finds: true, patched: expect.arrayContaining(['url.registry']) };
  expect(copies).toEqual([first, later, later]);
});

test('publint and arethetypeswrong find nothing in the tarball', async () => {
  const tarball = await packedTarball();
  expect((await run('npx', ['publint', '--strict', tarball])).stdout).toContain('All good');
  const types = await run('npx', ['attw', '--no-definitely-typed', tarball]);
  expect(types.stdout).toContain('No problems found');
});
