import { createHash } from 'node:crypto';
import { definedCases } from '../../cases/kit/define.ts';
import { bundleInjected } from './bundle.ts';
import { caseSuite } from './case-suite.ts';
import type { SuiteOptions } from '../options.ts';
import type { Job, Material } from './suite.ts';
import { wptSuite } from './wpt-suite.ts';

function patternOf(grep: string | RegExp): RegExp {
  try {
    return new RegExp(grep);
  } catch (cause) {
    throw new Error(`Cannot use --grep: ${(cause as Error).message}`, { cause });
  }
}

function matching(jobs: Job[], grep: string | RegExp): Job[] {
  const pattern = patternOf(grep);
  const found = jobs.filter(({ id }) => id.search(pattern) >= 0);
  if (found.length) return found;
  const areas = [...new Set(jobs.map(({ id }) => id.split('/')[0]))].sort().join(', ');
  throw new Error(
    `Cannot find a case that matches "${grep}". The ids start with ${areas}; "blobwright list" shows them all.`,
  );
}

/** Jobs that share a page are neighbours, and come before those that have their own. */
function byPage(a: Job, b: Job): number {
  return +a.inWorker - +b.inWorker || +a.retired - +b.retired || +a.isolated - +b.isolated;
}

/** Reads and checks all that the options name, before any engine starts. */
export function chooseMaterial(options: SuiteOptions): Material {
  const { app, grep, inject = [], cases = [], wpt, wptCore = false, shard, seed, runs } = options;
  const { index, count } = shard ?? { index: 1, count: 1 };
  if (!Number.isSafeInteger(index) || !Number.isSafeInteger(count) || index < 1 || index > count) {
    throw new Error(`Cannot run shard ${index}/${count}: write --shard 2/4 for the second of four`);
  }
  if (seed !== undefined && !Number.isSafeInteger(seed))
    throw new Error('Cannot run: --seed takes a whole number below 2 ** 53');
  if (runs !== undefined && !(Number.isSafeInteger(runs) && runs > 0))
    throw new Error('Cannot run: --runs takes a whole number from 1');
  if (wpt !== undefined && cases.length)
    throw new Error('Cannot run --cases with --wpt: run them apart');
  if (app && !cases.length)
    throw new Error(
      'Cannot run the app: name its cases with "cases" in the config file, or --cases',
    );
  if (definedCases.length) {
    throw new Error(
      'Cannot run cases that this program has defined: they run in the engines, so name their file in "cases"',
    );
  }
  if (wpt === undefined && wptCore)
    throw new Error('Cannot run --wpt-core: name a checkout with --wpt');

  const suite = wpt === undefined ? caseSuite(cases, !!app) : wptSuite(wpt, wptCore);
  const all = (grep === undefined ? suite.jobs : matching(suite.jobs, grep)).toSorted(byPage);
  const jobs = all.filter((_job, position) => position % count === index - 1);
  const injected = inject.map(bundleInjected);
  const chosen = [all.map(({ id }) => id), injected.map(({ name }) => name), seed, runs];
  const choice = createHash('sha256').update(JSON.stringify(chosen)).digest('hex').slice(0, 16);
  return { suite: { ...suite, jobs }, injected, choice, seed, runs };
}
