import { expect, test } from 'vitest';
import { resultsOf, runOf } from '../samples/make.mjs';
import { renderSupport } from './render.ts';

const known = {
  version: 1,
  failures: [{ reason: 'No BYOB.', on: ['webkit', 'ie11'], cases: ['stream/byob'] }],
};
const [native, ie11] = [{ mode: 'native' }, { profile: 'ie11' }];
const results = resultsOf(
  runOf('webkit', { 'slice/a': 'fail', 'click/a': 'pass' }, native),
  runOf('webkit', {
    'slice/a': 'pass',
    'click/a': 'pass',
    'ms/a': 'skip',
    'stream/a': 'pass',
    'stream/byob': 'fail',
  }),
  runOf('chromium', { 'slice/a': 'fail', 'click/a': 'fail' }, { ...native, ...ie11 }),
  runOf(
    'chromium',
    { 'slice/a': 'pass', 'click/a': 'pass', 'ms/a': 'pass', 'stream/byob': 'fail' },
    ie11,
  ),
);

test('keeps real engines apart from emulated ones, and says what never ran for real', () => {
  const [, real, emulated, never, failures] = renderSupport(results, known)
    .replace(/ +/g, ' ')
    .split('\n## ');
  expect(real).toContain(
    '| click | yes |\n| ms | – |\n| slice | mended |\n| stream | partly 1/2 |',
  );
  expect(real).not.toContain('ie11');
  expect(emulated).toContain('| ie11 | Internet Explorer 11 |');
  expect(emulated).toContain(
    '| click | mended |\n| ms | yes |\n| slice | mended |\n| stream | no |',
  );
  expect(never).toContain('Only emulated: Internet Explorer 11.');
  expect(never).toMatch(/never on a real engine: click\.\n.*any real engine: ms\./);
  expect(failures).toContain('- No BYOB.\n - stream/byob on webkit, ie11 (emulated)');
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
