import { expect, test } from 'vitest';
import { leftOutFiles } from './left-out-files.ts';

const skip = (name, message) => ({ id: `wpt.${name}/(file)`, status: 'skip', message });
const manual = [skip('a-manual.html', 'Manual'), skip('b-manual.html', 'Manual')];

test('names each skipped file once, by reason, and the engines where those are not all', () => {
  const inJsdom = [...manual, skip('c.worker', 'No workers'), skip('d@worker', 'No workers')];
  const runs = ['native', 'polyfilled'].flatMap((mode) => [
    { engine: 'firefox', profile: null, mode, results: manual },
    { engine: 'jsdom', profile: null, mode, results: inJsdom },
  ]);
  expect(leftOutFiles({ runs })).toEqual([
    'Manual. 2 files: a-manual.html, b-manual.html',
    'No workers (on jsdom). 1 file: c.worker',
  ]);
});
