import { join } from 'node:path';
import { build } from 'esbuild';
import { beforeAll, expect, test } from 'vitest';
import { runMatrix } from '../../conformance/index.ts';
import { scratchFolder } from '../../conformance/scratch-folder.ts';
import { runCommand } from '../e2e/run-command.ts';

const QUERIES = {
  'ie 11': ['ie11'],
  'firefox 68': ['firefox68'],
  'chrome 70': ['chromium70'],
  'safari 10': ['qtwebkit', 'safari10'],
  defaults: ['chromium', 'firefox', 'webkit'],
};

/** The status of each case of a standard in the polyfilled runs, by engine or profile. */
function standardResults({ runs, apis }) {
  const statuses = ({ results }) =>
    results
      .filter(({ id }) => apis[id.split('/')[0]] === 'standard')
      .map((one) => `${one.id} ${one.status}`);
  const polyfilled = runs.filter(({ mode }) => mode === 'polyfilled');
  return Object.fromEntries(polyfilled.map((run) => [run.profile ?? run.engine, statuses(run)]));
}

// The cases of the standards are named after a feature, and those of an adapter after a function.
const grep = /^(?!retired)[a-z-]+\.[a-z-]+\//;

let withAll;
beforeAll(async () => {
  withAll = standardResults(await runMatrix({ targets: Object.keys(QUERIES), grep }));
}, 600_000);

test.each(Object.entries(QUERIES))(
  'the module for %s gives the same results as all of the polyfills',
  async (targets, standIns) => {
    const cwd = scratchFolder();
    await runCommand(['polyfills', '--targets', targets, '--out', 'polyfills.js'], { cwd });
    await build({
      entryPoints: [join(cwd, 'polyfills.js')],
      outfile: join(cwd, 'bundle.js'),
      bundle: true,
      // As webpack resolves it: the ES5 modules.
      conditions: ['webpack'],
      target: 'es5',
      // esbuild resolves an alias from the working directory, where the package can name itself.
      alias: { blobwright: 'blobwright' },
      tsconfigRaw: '{}',
    });

    const inject = [join(cwd, 'bundle.js')];
    const withModule = standardResults(await runMatrix({ targets, grep, inject }));
    expect(Object.keys(withModule)).toEqual(expect.arrayContaining(standIns));
    for (const [name, statuses] of Object.entries(withModule)) {
      expect(statuses.length).toBeGreaterThan(200);
      expect(statuses, name).toEqual(withAll[name]);
    }
  },
  300_000,
);
