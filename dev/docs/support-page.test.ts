import { expect, test } from 'vitest';
import { engines } from '../../conformance/engines/index.ts';
import { resultsOf, runOf } from '../../conformance/report/samples/make.mjs';
import { NEEDS } from '../../conformance/plan/needs.ts';
import { browserOf } from './browsers.ts';
import { renderSupport } from './support-page.ts';

const known = {
  version: 1,
  failures: [{ reason: 'No BYOB.', on: ['webkit', 'ie11'], cases: ['blob.stream/byob'] }],
};
const patching = (...patched) => ({ installation: { patched, native: [], unavailable: [] } });
const results = resultsOf(
  runOf('firefox', { 'blob.slice/a': 'pass', 'save/a': 'pass' }, patching('url.registry')),
  runOf(
    'webkit',
    {
      'blob.slice/a': 'pass',
      'blob.stream/byob': 'fail',
      'save/a': { status: 'skip', message: NEEDS.downloads },
      'readText/a': 'pass',
    },
    { ...patching('blob.slice'), engineVersion: '2.50.6' },
  ),
  runOf(
    'chromium',
    { 'blob.stream/byob': 'fail', 'save/a': 'skip' },
    { ...patching('blob.slice', 'anchor.download'), profile: 'ie11' },
  ),
);

test('says what works, and keeps emulated browsers apart', () => {
  const [, real, emulated, limits, method] = renderSupport(results, known)
    .replace(/ +/g, ' ')
    .split('\n## ');
  expect(real).toContain('| Firefox 1 | Works | Works |');
  expect(real).toContain(
    '| WebKitGTK 2.50 (the engine of Safari) | Works, with [limits](#limits) in `blob.stream` | Works; downloads are not tested |',
  );
  expect(real).not.toContain('Internet Explorer');
  expect(emulated).toContain('None of these browsers was run');
  expect(emulated).toContain('| Internet Explorer 11 | [Does not work](#limits) | Not tested |');
  expect(limits).toContain(
    '- **WebKitGTK 2.50, Internet Explorer 11 (emulated)**: `blob.stream`. No BYOB.',
  );
  expect(method).toContain('No real engine here needs `anchor.download`,');
});

test('does not say that it works where it cannot run', () => {
  const cases = { 'save/a': 'pass', 'save/b': { status: 'skip', message: NEEDS['typed-arrays'] } };
  const run = runOf('chromium', cases, { profile: 'ios12' });
  expect(renderSupport(resultsOf(results.runs[0], run), known)).toMatch(
    /iOS 12 \| Not tested +\| Most of it needs typed arrays/,
  );
});

test('refuses part of a run, and a run that is not as expected', () => {
  expect(() => renderSupport(resultsOf(results.runs[1]), known)).toThrow('and on profiles');
  expect(() => renderSupport({ ...results, shard: { index: 1, count: 2 } }, known)).toThrow(
    'a shard',
  );
  expect(() => renderSupport(results, { version: 1, failures: [] })).toThrow(
    '2 unexpected failures',
  );
});

test('can describe every engine', () => {
  const titles = engines.map(
    ({ name }) => browserOf({ engine: name, profile: null, engineVersion: '1.2.3' }).title,
  );
  expect(titles.filter((title) => title.includes('#'))).toEqual([]);
  expect(() => browserOf({ engine: 'new', profile: null })).toThrow('add it to');
});
