import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { install } from 'blobwright/polyfills';
import { beforeAll, expect, test } from 'vitest';
import { isBefore, table } from '../../conformance/compat/table.ts';
import { judge, judgeByDefault } from '../../conformance/report/expectations/judge.ts';
import { shippedExpectations } from '../../conformance/report/expectations/shipped.ts';
import { pairsOf, nameOf, withStatus } from '../../conformance/report/places.ts';
import { NEEDS } from '../../conformance/plan/needs.ts';
import { measurementsIn } from '../compat/measure.ts';
import { BROWSERS } from '../compat/sources.ts';
import { isWholeRun, sample, SAMPLED_ENGINES } from '../sample.ts';

const installation = install({ scope: {}, only: ['standard', 'retired'] });
const features = [installation.patched, installation.native, installation.unavailable].flat();

const places = sample([], ['--engine', SAMPLED_ENGINES.join(), '--profile', 'ie11']);

let exitCode, results;

beforeAll(async () => {
  const command = ['dist/esm/conformance/cli/main.js', 'run', ...places];
  [exitCode] = await once(spawn(process.execPath, command, { stdio: 'inherit' }), 'exit');
  results = JSON.parse(readFileSync('blobwright-report/results.json', 'utf8'));
}, 1_800_000);

test('the matrix runs, and fails only where we say that it does', () => {
  const { unexpectedFailures, brokenRuns } = judgeByDefault(results);
  expect([...unexpectedFailures, ...brokenRuns]).toEqual([]);
  expect(exitCode).toBe(0);
});

/** The versions that our expectations describe, of the engines that come with the machine. */
const DESCRIBED = {
  chromium: '156.',
  firefox: '153.',
  webkit: '2.50.',
  'webkit-opfs': '2.50.',
  node: '20.',
  'jsdom-latest': '29.',
  jsdom: '26.',
};

test('each known failure does fail, on the version of the engine that it describes', () => {
  // Another build, such as Playwright's WebKit, may have gained what ours lacks.
  const runs = results.runs.filter(({ engine, engineVersion }) =>
    engineVersion.startsWith(DESCRIBED[engine] ?? ''),
  );
  expect(judge({ ...results, runs }, shippedExpectations).unexpectedPasses).toEqual([]);
});

test('the polyfills do no harm, and our expectations hold none', () => {
  const { expectedFailures, unexpectedFailures } = judge(results, shippedExpectations);
  expect([...expectedFailures, ...unexpectedFailures].filter(({ harm }) => harm)).toEqual([]);
});

test('no native failure is skipped polyfilled, unless the host is the cause', () => {
  const hostReasons = Object.values(NEEDS).filter((reason) => reason !== NEEDS.blobwright);
  const hidden = pairsOf(results).flatMap((target) => {
    const failing = new Set(withStatus(target.native, 'fail').map(({ id }) => id));
    return withStatus(target.polyfilled, 'skip')
      .filter(({ id, message }) => failing.has(id) && !hostReasons.includes(message))
      .map(({ id, message }) => `${id} on ${nameOf(target)}: ${message}`);
  });
  expect(hidden).toEqual([]);
});

test('no engine or profile patches a feature that the compat data says it does not need', () => {
  const measurements = measurementsIn(results);
  const surprises = measurements.flatMap(({ name, release: [browser, version], patched }) => {
    const data = table.browsers[Object.keys(BROWSERS).find((key) => BROWSERS[key] === browser)];
    const isNeeded = (id) =>
      [data.neededBefore, data.strictBefore].some((limits) => isBefore(version, limits[id])) &&
      !isBefore(version, data.unavailableBefore[id]);
    return patched
      .filter((id) => id !== 'url.registry' && !isNeeded(id))
      .map((id) => `${id} on ${name}`);
  });
  expect(measurements.length).toBeGreaterThan(isWholeRun ? 10 : 3);
  expect(surprises).toEqual([]);
});

/** The cases that fail natively and pass polyfilled in a run, with what was installed there. */
function mendedIn({ engine, profile, results: outcomes, installation }) {
  const native = results.runs.find(
    (run) => run.mode === 'native' && run.engine === engine && run.profile === profile,
  );
  const failed = new Set(native.results.filter((one) => one.status === 'fail').map(({ id }) => id));
  return outcomes
    .filter(({ id, status }) => status === 'pass' && failed.has(id))
    .map(({ id }) => ({ feature: id.split('/')[0], untouched: installation?.native ?? [] }));
}

// Only the whole matrix has an engine that needs each feature.
test.each(sample(features, []))(
  '%s has a case that fails without it, and a row in the docs',
  (id) => {
    const mended = results.runs.filter(({ mode }) => mode === 'polyfilled').flatMap(mendedIn);
    // Where the feature was left alone, it was another that mended the case.
    const own = mended.filter(
      ({ feature, untouched }) => feature === id && !untouched.includes(id),
    );
    expect(own).not.toEqual([]);

    const page = id.startsWith('retired.') ? 'docs/retired.md' : 'docs/polyfills.md';
    expect(readFileSync(page, 'utf8')).toContain(`| \`${id}\` `);
  },
);
