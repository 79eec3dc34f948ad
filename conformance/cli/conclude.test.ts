import { expect, onTestFinished, test, vi } from 'vitest';
import { resultsOf, runOf } from '../report/samples/make.mjs';
import { scratchFolder } from '../../dev/scratch-folder.ts';
import { prepareConclusion } from './conclude.ts';
import { progressLine } from './progress.ts';

const places = [
  ...Array.from({ length: 18 }, (_, index) => ({ engine: `engine${index}`, profile: null })),
  ...Array.from({ length: 11 }, (_, index) => ({ engine: 'chromium', profile: `profile${index}` })),
];
const cases = { 'blob.slice/a': 'pass', 'retired.canvas/a': 'pass', 'save/a': 'pass' };
const runs = places.flatMap((place) =>
  ['native', 'polyfilled'].map((mode) => runOf(place.engine, cases, { ...place, mode })),
);

test.each([
  ['on a terminal', true],
  ['in a log', false],
])(
  'a slow green run of 18 engines and 11 profiles prints at most 45 lines %s',
  async (_, isTTY) => {
    let output = '';
    const write = (text) => (output += text);
    vi.stubGlobal(
      'process',
      Object.create(process, { stderr: { value: { isTTY, columns: 80, write } } }),
    );
    vi.stubGlobal('console', {
      log: (text) => write(`${text}\n`),
      error: (text) => write(`${text}\n`),
    });
    vi.useFakeTimers({ toFake: ['Date'] });
    onTestFinished(() => void vi.unstubAllGlobals().useRealTimers());

    const { show, clear } = progressLine();
    for (const [index, run] of runs.entries()) {
      show({ ...run, id: 'blob.slice/a', done: index + 1, total: runs.length });
      vi.advanceTimersByTime(60_000);
    }
    clear();
    const conclude = await prepareConclusion({ flags: {}, options: { out: scratchFolder() } });
    expect(await conclude(resultsOf(...runs))).toBe(0);
    expect(output).toMatch(/Running engine0[^]*As expected[^]*profile10 \(emulated\)/);
    expect(output.split('\n').length).toBeLessThanOrEqual(45);
  },
);
