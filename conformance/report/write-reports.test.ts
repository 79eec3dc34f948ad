import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import fc from 'fast-check';
import { JSDOM } from 'jsdom';
import { describe, expect, test } from 'vitest';
import { scratchFolder } from '../../dev/scratch-folder.ts';
import { markup, printable } from './escape.ts';
import { judge } from './expectations/index.ts';
import { readResults } from './read-results.ts';
import { fileWith, resultsOf, runOf } from './samples/make.mjs';
import { formatEveryResult, formatTotals } from './terminal.ts';
import { writeReports } from './write-reports.ts';

const parser = new new JSDOM().window.DOMParser();
const known = {
  version: 1,
  failures: [{ reason: 'no means', on: ['webkit'], cases: ['a/known', 'a/stale'] }],
};
const wrongSize = { status: 'fail', message: 'size', expected: '4', actual: '5', duration: 1250 };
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

async function folderOf(results) {
  const folder = join(scratchFolder(), 'out');
  await writeReports(results, folder, judge(results, known), ({ engine }) => `again ${engine}`);
  return folder;
}

async function reportsOf(results) {
  const folder = await folderOf(results);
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

test('the page does not count a simulated DOM as a real engine', async () => {
  const runs = ['firefox', 'deno', 'jsdom', 'jsdom-latest', 'happy-dom'].map((engine) => ({
    ...results.runs[0],
    engine,
    profile: null,
  }));
  const { page } = await reportsOf({ ...results, runs });
  expect(page.body.textContent).toContain('on 2 real engines and 3 simulated DOMs');
});

test('a folder that cannot be made is named', async () => {
  const path = await fileWith('');
  await expect(writeReports(results, path)).rejects.toThrow(`Cannot write ${path}`);
});

test('JUnit fails just what fails the command', async () => {
  const { junit } = await reportsOf(results);
  const names = (selector) =>
    all(junit, selector, 'parentNode').map((one) => one.getAttribute('name'));
  expect(names('failure')).toEqual(['a/stale', 'b/new']);
  expect(names('error')).toEqual(['the run finishes']);
  expect(all(junit, 'failure', 'textContent')[1]).toBe('message: size\nexpected: 4\ngot: 5');
  const counts = [...junit.documentElement.attributes]
    .slice(1)
    .map(({ name, value }) => `${value} ${name}`);
  expect(counts).toEqual(['8 tests', '2 failures', '1 errors', '1.250 time']);
});

test('JUnit has times, and only the attributes that the schema of Jenkins allows', async () => {
  // From junit-10.xsd of the xUnit plugin.
  const allowed = {
    testsuites: ['name', 'tests', 'failures', 'errors', 'time'],
    testsuite: ['name', 'tests', 'failures', 'errors', 'time', 'skipped'],
    properties: [],
    property: ['name', 'value'],
    testcase: ['classname', 'name', 'time'],
    failure: ['message'],
    error: ['message'],
    skipped: ['message'],
  };
  const { junit } = await reportsOf(results);
  for (const element of junit.querySelectorAll('*')) {
    expect(element.getAttributeNames()).toEqual(allowed[element.tagName]);
  }
  const times = all(junit, 'testsuite, [name="b/new"]', 'attributes').map(({ time }) => time.value);
  expect(times).toEqual(['0.000', '0.000', '1.250', '1.250', '0.000']);
});

test('the page and the summary lead with the verdict and its causes, then one table', async () => {
  const { page, summary } = await reportsOf(results);
  const verdict =
    'Not as expected: 1 unexpected failure, 1 unexpected pass, 1 run that did not finish.';
  expect(
    all(page, 'h1, h2, main > table thead th:first-child, .fold > summary', 'textContent'),
  ).toEqual([
    verdict,
    'Did not finish',
    'Unexpected failure: b/new',
    'Unexpected pass: a/stale',
    'Engine',
    'Native and polyfilled totals of each API',
    'Every case on every engine',
  ]);
  expect(all(page, 'article:nth-child(2) dd', 'textContent')).toEqual([
    'webkit',
    'size',
    '4',
    '5',
    'again webkit',
  ]);
  expect(summary.match(/^(#|\*\*).*/gm)).toEqual([
    '# File API conformance',
    `**${verdict}**`,
    '## Did not finish: ie11 (emulated)',
    '## Unexpected failure: b/new on webkit',
    '## Unexpected pass: a/stale on webkit',
    '## Engines',
  ]);
  expect(summary).toContain('expected: 4\ngot:      5\nrun it again: again webkit\n');
  expect(summary).toContain('- 1 case on webkit: no means');
});

test('the summary stays small, however much fails', async () => {
  const many = Array.from({ length: 1000 }, (_, id) => [
    id,
    { status: 'fail', message: `${id}`.repeat(999) },
  ]);
  const folder = await folderOf(resultsOf(runOf('node', Object.fromEntries(many))));
  const summary = await readFile(join(folder, 'summary.md'), 'utf8');
  expect(summary).toContain('950 more are in index.html');
  expect(summary.length).toBeLessThan(40_000);
});

describe('the page', () => {
  test('marks each result by a sign, in a column for each engine', async () => {
    const { page } = await reportsOf(results);
    const rows = [...page.querySelectorAll('[data-case] tr:first-child')];
    expect(rows.map((row) => all(row, 'td', 'textContent').join(' '))).toEqual([
      '(✗) ·',
      '✚ ·',
      '✓! ·',
      '✗! ·',
    ]);
    expect(all(page, '.grid thead span', 'textContent')).toEqual(['webkit', 'ie11 (emulated)']);
    expect(all(page, '[data-case="b/new"] dd', 'textContent')).toEqual([
      'size',
      '4',
      '5',
      'why b/new',
    ]);
    expect(all(page, '[href], [src]', 'href')).toEqual(['https://example.com/#a']);
  });

  test('names the engines once where both modes give the same', async () => {
    const skipped = (engine, mode) => runOf(engine, { a: 'skip' }, { mode });
    const runs = ['bun', 'node'].flatMap((one) => [
      skipped(one, 'native'),
      skipped(one, 'polyfilled'),
    ]);
    const { page } = await reportsOf(resultsOf(...runs));
    expect(all(page, '.places', 'textContent')).toEqual(['native and polyfilled: bun, node']);
  });

  test('filters by name, result and engine', async () => {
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
    form.elements.show.selectedIndex = 5;
    expect(shown()).toEqual(['a/known', 'a/mended']);
    form.elements.engine.selectedIndex = 2;
    expect(shown()).toEqual([]);
  });
});

test('text from a case stays text in all three', async () => {
  const text = '</td><img src=x>]]>&amp;"\'|`*[a](b)\n# c\0\ud800';
  const shown = text.replace('\0\ud800', '\\u0000\\ud800');
  const failure = { status: 'fail', message: text, expected: text, actual: text };
  const run = runOf(text, { [text]: failure }, { engineVersion: text, error: text });
  const { page, junit, summary } = await reportsOf(resultsOf(run));

  expect(page.querySelector('img')).toBeNull();
  expect(all(page, '.grid :is(summary, dd)', 'textContent')).toEqual([shown, shown, shown, shown]);
  expect(junit.querySelector('failure').getAttribute('message')).toBe(shown);
  const prose = summary.replace(/^```text$[^]*?^```$|^<\/?details>.*/gm, '');
  expect(prose).not.toMatch(/(?<!\\)[<>`[]|^# c/m);
  expect(prose.match(/^\|.*/gm).map((row) => row.split(/(?<!\\)\|/).length)).toEqual([
    10, 10, 10, 8, 8, 8,
  ]);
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
  };
  mixed.apis.app = 'custom';
  const titles = ['Standard API', 'Retired APIs', "Blobwright's own API", 'Your cases'];

  test('in the terminal', () => {
    expect(formatTotals(mixed).split('\n')[2].replace(/ +/g, '|')).toBe('bun|1.0|3|2|0|0|1|2');
    const tables = formatEveryResult(mixed).replace(/ {2,}/g, '|').split('\n\n').slice(2);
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
    expect(all(page, 'h3', 'textContent')).toEqual(titles);
    expect(all(page, 'tbody:has(.harm) summary', 'textContent')).toEqual(['blob.slice/a']);

    const classes = all(junit, 'testsuite:last-child testcase', 'attributes');
    expect([...new Set(classes.map(({ classname }) => classname.value))]).toEqual(
      titles.map((title) => `bun polyfilled: ${title}`),
    );
    expect(junit.querySelector('failure').getAttribute('message')).toBe('Harm: why blob.slice/a');

    expect(summary.match(/(?<=^\| ).*?(?= +\| Version)/gm)).toEqual(['Engine', ...titles]);
    expect(summary).toContain('harm: it passes natively');

    const { apis, runs } = await readResults(join(folder, 'results.json'));
    expect(apis).toEqual(mixed.apis);
    expect(runs[1].results.filter(({ harm }) => harm)).toMatchObject([{ id: 'blob.slice/a' }]);
  });
});
