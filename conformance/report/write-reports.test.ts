import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import fc from 'fast-check';
import { JSDOM } from 'jsdom';
import { describe, expect, test } from 'vitest';
import { scratchFolder } from '../scratch-folder.ts';
import { markup, printable } from './escape.ts';
import { judge } from './expectations/index.ts';
import { readResults } from './read-results.ts';
import { fileWith, resultsOf, runOf } from './samples/make.mjs';
import { formatTotals } from './terminal.ts';
import { writeReports } from './write-reports.ts';

const parser = new new JSDOM().window.DOMParser();
const known = {
  version: 1,
  failures: [{ reason: 'no means', on: ['webkit'], cases: ['a/known', 'a/stale'] }],
};
const wrongSize = { status: 'fail', message: 'size', expected: '4', actual: '5' };
const results = {
  ...resultsOf(
    runOf('webkit', { 'a/known': 'fail', 'a/mended': 'fail', 'b/new': 'skip' }, { mode: 'native' }),
    runOf('webkit', {
      'a/known': 'fail',
      'a/mended': 'pass',
      'a/stale': 'pass',
      'b/new': wrongSize,
    }),
    runOf('chromium', {}, { profile: 'ie11', error: 'killed' }),
  ),
  specs: { 'a/known': 'https://example.com/#a', 'b/new': 'javascript:void 0' },
};

async function reportsOf(results) {
  const folder = join(scratchFolder(), 'out');
  await writeReports(results, folder, judge(results, known));
  const read = (name) => readFile(join(folder, name), 'utf8');
  return {
    folder,
    page: new JSDOM(await read('index.html'), { runScripts: 'dangerously' }).window.document,
    junit: parser.parseFromString(await read('junit.xml'), 'text/xml'),
    summary: await read('summary.md'),
  };
}

const all = (root, selector, key) => [...root.querySelectorAll(selector)].map((node) => node[key]);

test('writes four files, and results that read back', async () => {
  const { folder } = await reportsOf(results);
  expect(await readdir(folder)).toEqual(['index.html', 'junit.xml', 'results.json', 'summary.md']);
  expect(await readResults(join(folder, 'results.json'))).toEqual(results);
});

test('a folder that cannot be made is named', async () => {
  const path = await fileWith('');
  await expect(writeReports(results, path)).rejects.toThrow(`Cannot write ${path}`);
});

test('the terminal table has a line a target', () => {
  expect(formatTotals(results).split('\n').slice(2)).toEqual([
    'webkit                1.0              0 pass, 2 fail, 1 skip  2 pass, 2 fail, 0 skip  1       0',
    'ie11 (emulated)       on chromium 1.0  not run                 did not run             0       0',
  ]);
});

test('JUnit fails just what fails the command', async () => {
  const { junit } = await reportsOf(results);
  const names = (selector) =>
    all(junit, selector, 'parentNode').map((one) => one.getAttribute('name'));
  expect(names('failure')).toEqual(['a/stale', 'b/new']);
  expect(names('error')).toEqual(['the run finishes']);
  expect(all(junit, 'failure', 'textContent')[1]).toBe('message: size\nexpected: 4\nactual: 5');
  const counts = [...junit.documentElement.attributes]
    .slice(1)
    .map(({ name, value }) => `${value} ${name}`);
  expect(counts).toEqual(['8 tests', '2 failures', '1 errors', '4 skipped']);
});

test('the summary lists what needs a look, up to a limit', async () => {
  const { summary } = await reportsOf(results);
  expect(summary).toContain(
    "## Unexpected failures\n\n### Blobwright's own API\n\n- On webkit: b/new\n  - message: size\n",
  );
  expect(summary).toContain('- On ie11 (emulated), polyfilled: killed');

  const many = Array.from({ length: 103 }, (_, id) => [
    id,
    { status: 'fail', message: 'x'.repeat(999) },
  ]);
  const long = (await reportsOf(resultsOf(runOf('node', Object.fromEntries(many))))).summary;
  expect(long).toContain('3 more are in index.html');
  expect(long.length).toBeLessThan(40_000);
});

describe('the page', () => {
  test('marks each result by a sign, native beside polyfilled', async () => {
    const { page } = await reportsOf(results);
    const rows = [...page.querySelectorAll('[data-case] tr:first-child')];
    expect(rows.map((row) => all(row, 'td', 'textContent').join(' '))).toEqual([
      '✗ (✗) · ·',
      '✗ ✚ · ·',
      '· ✓! · ·',
      '– ✗! · ·',
    ]);
    expect(all(page, 'th[colspan] small', 'textContent')).toEqual(['1.0', 'emulated']);
    expect(all(page, '[data-case="b/new"] dd', 'textContent')).toEqual([
      'size',
      '4',
      '5',
      'why b/new',
    ]);
    expect(all(page, '[href], [src]', 'href')).toEqual(['https://example.com/#a']);
  });

  test('filters by name and by result', async () => {
    const { page } = await reportsOf(results);
    const [form] = page.forms;
    const shown = () => {
      form.dispatchEvent(new page.defaultView.Event('input'));
      return all(page, 'tbody:not([hidden]) summary', 'textContent');
    };
    form.elements.text.value = 'A/';
    expect(shown()).toEqual(['a/known', 'a/mended', 'a/stale']);
    form.elements.show.selectedIndex = 1;
    expect(shown()).toEqual(['a/stale']);
    expect(form.elements.count.value).toBe('1 of 4 shown');
  });
});

test('text from a case stays text in all three', async () => {
  const text = '</td><img src=x>]]>&amp;"\'|`*[a](b)\n# c\0\ud800';
  const shown = text.replace('\0\ud800', '\\u0000\\ud800');
  const failure = { status: 'fail', message: text, expected: text, actual: text };
  const run = runOf(text, { [text]: failure }, { engineVersion: text, error: text });
  const { page, junit, summary } = await reportsOf(resultsOf(run));

  expect(page.querySelector('img')).toBeNull();
  expect(all(page, 'summary, dd', 'textContent')).toEqual([shown, shown, shown, shown]);
  expect(junit.querySelector('failure').getAttribute('message')).toBe(shown);
  expect(summary).not.toMatch(/(?<!\\)[<>`[]|^# c/m);
  expect(summary.match(/^\|.*/gm).map((row) => row.split(/(?<!\\)\|/).length)).toEqual([8, 8, 8]);
});

test('any text makes well-formed XML that reads back', () => {
  const unit = fc
    .oneof(fc.nat(0x9f), fc.nat(0xffff), fc.constant(0xffff))
    .map((code) => String.fromCharCode(code));
  const property = fc.property(fc.string({ unit }), (text) => {
    const root = parser.parseFromString(
      markup`<a b="${text}">${text}</a>`.source,
      'text/xml',
    ).documentElement;
    expect([root.getAttribute('b'), root.textContent]).toEqual([printable(text), printable(text)]);
  });
  fc.assert(property, { seed: 1 });
});

describe('each API is counted apart, the standard first, and harm is marked', () => {
  const native = { 'app/a': 'pass', 'blob.slice/a': 'pass', 'retired.canvas/a': 'fail' };
  const polyfilled = { 'app/a': 'pass', 'blob.slice/a': 'fail', 'retired.canvas/a': 'pass' };
  const mixed = {
    ...resultsOf(
      runOf('bun', { ...native, 'save/a': 'skip', 'url.registry/a': 'fail' }, { mode: 'native' }),
      runOf('bun', { ...polyfilled, 'save/a': 'pass', 'url.registry/a': 'fail' }),
    ),
    apis: { app: 'custom' },
  };
  const titles = ['Standard API', 'Retired APIs', "Blobwright's own API", 'Your cases'];

  test('in the terminal', () => {
    const tables = formatTotals(mixed).replace(/ {2,}/g, '|').split('\n\n');
    expect(tables.map((table) => table.split('|')[0])).toEqual(titles);
    expect(tables.map((table) => table.split('\n')[2])).toEqual([
      'bun|1.0|1 pass, 0 fail, 0 skip|0 pass, 1 fail, 0 skip|0|1',
      'bun|1.0|0 pass, 1 fail, 0 skip|1 pass, 0 fail, 0 skip|1|0',
      'bun|1.0|0 pass, 1 fail, 1 skip|1 pass, 1 fail, 0 skip|0|0',
      'bun|1.0|1 pass, 0 fail, 0 skip|1 pass, 0 fail, 0 skip|0|0',
    ]);
  });

  test('in the four files', async () => {
    const { folder, page, junit, summary } = await reportsOf(mixed);
    expect(all(page, 'h2', 'textContent')).toEqual(titles);
    expect(all(page, '.section td', 'textContent').join('')).toBe('01101100');
    expect(all(page, 'tbody:has(.harm) summary', 'textContent')).toEqual(['blob.slice/a']);

    const classes = all(junit, 'testsuite:last-child testcase', 'attributes');
    expect([...new Set(classes.map(({ classname }) => classname.value))]).toEqual(
      titles.map((title) => `bun polyfilled: ${title}`),
    );
    expect(junit.querySelector('failure').getAttribute('message')).toBe('Harm: why blob.slice/a');

    expect(summary.match(/(?<=^## ).*/gm)).toEqual([...titles, 'Harm', 'Unexpected failures']);
    expect(summary).toContain('## Harm\n\n### Standard API\n\n- On bun: blob.slice/a\n');

    const { apis, runs } = await readResults(join(folder, 'results.json'));
    expect(apis).toEqual(mixed.apis);
    expect(runs[1].results.filter(({ harm }) => harm)).toMatchObject([{ id: 'blob.slice/a' }]);
  });
});
