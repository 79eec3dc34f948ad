import { availableParallelism } from 'node:os';
import { chooseMaterial } from './suites/choose-material.ts';
import { chooseTargets } from './targets/choose-targets.ts';
import type { MatrixOptions } from './options.ts';
import { resultsOf } from './targets/results-of.ts';
import type { Results, Run } from '../report/results.ts';
import { runTarget, type RunContext } from './targets/run-target.ts';
import { startServer } from './server/server.ts';

/** An engine spends about half its time waiting, as for a download. Memory sets the upper limit. */
const defaultJobs = (): number => Math.min(availableParallelism() + 1, 6);

/**
 * Runs the cases natively and polyfilled on each engine and profile. It rejects if the options name
 * what is not there; an engine that fails gives runs with an `error`.
 *
 * @example
 * const { runs } = await runMatrix({ engines: ['firefox'], inject: ['dist/polyfills.js'] });
 */
export async function runMatrix(options: MatrixOptions = {}): Promise<Results> {
  const { jobs = defaultJobs(), signal, headed, onProgress } = options;
  if (!Number.isInteger(jobs) || jobs < 1)
    throw new Error('Cannot run: --jobs takes a whole number from 1');
  const material = chooseMaterial(options);
  const waiting = await chooseTargets(options);
  const total = waiting.length * 2 * material.suite.jobs.length;
  let done = 0;

  const server = await startServer(options);
  const context: RunContext = {
    ...material,
    server,
    signal,
    headed,
    onJob: ({ engine, profile }, { id }, fault) =>
      onProgress?.({ done: ++done, total, id, engine, profile, fault }),
  };
  const runs: Run[] = [];
  async function work(): Promise<void> {
    while (waiting.length) runs.push(...(await runTarget(waiting.shift()!, context)));
  }

  // Every lane has to end, and so close its engine, before a failure of one is passed on.
  const lanes = waiting.slice(0, jobs).map(work);
  await Promise.allSettled(lanes);
  await server.close();
  await Promise.all(lanes);
  signal?.throwIfAborted();
  return resultsOf(runs, material.suite, options.shard);
}
