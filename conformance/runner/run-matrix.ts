import { availableParallelism } from 'node:os';
import { withStandIns } from '../compat/stand-ins.ts';
import { fetchTools } from '../engines/tools/get.ts';
import { tools } from '../engines/tools/index.ts';
import { startApp, type RunningApp } from './app/start-app.ts';
import type { Target } from './suites/suite.ts';
import { chooseMaterial } from './suites/choose-material.ts';
import { chooseTargets } from './targets/choose-targets.ts';
import type { MatrixOptions } from './options.ts';
import { resultsOf } from './targets/results-of.ts';
import type { Results, Run } from '../report/results.ts';
import { modesOf, runTarget, type RunContext } from './targets/run-target.ts';
import { startServer } from './server/server.ts';

/** An engine spends about half its time waiting, as for a download. Memory sets the upper limit. */
const defaultJobs = (): number => Math.min(availableParallelism() + 2, 6);

/** Runs the targets, `jobs` of them at once. */
async function runTargets(targets: Target[], jobs: number, context: RunContext): Promise<Run[]> {
  const waiting = [...targets];
  const runs: Run[] = [];
  async function work(): Promise<void> {
    while (waiting.length && !context.stopReason)
      runs.push(...(await runTarget(waiting.shift()!, context)));
  }

  // Every worker has to end, and so close its engine, before the failure of one is passed on.
  const workers = targets.slice(0, jobs).map(work);
  await Promise.allSettled(workers);
  await Promise.all(workers);
  return runs;
}

/**
 * Runs the cases on each engine and profile: natively and polyfilled, or in `app` as it ships. It
 * rejects if the options name something that is missing; an engine that fails gives runs with an `error`.
 *
 * @example
 * const { runs } = await runMatrix({ engines: ['firefox'], inject: ['dist/polyfills.js'] });
 */
export async function runMatrix(options: MatrixOptions = {}): Promise<Results> {
  const { jobs = defaultJobs(), signal, headed, onProgress } = options;
  if (!Number.isInteger(jobs) || jobs < 1)
    throw new Error('Cannot run: --jobs takes a whole number from 1');
  // Get the tools now: fetching one on first use would block, and ignore Ctrl-C.
  if (options.cases?.length) await fetchTools([tools.esbuild, tools.swc], signal);
  if (options.targets !== undefined) await fetchTools([tools.browserslist], signal);
  const material = chooseMaterial(options);
  const [chosen, standIns] = withStandIns(options);
  const targets = await chooseTargets(chosen);

  const server = await startServer(options);
  let app: RunningApp | undefined;
  try {
    app = options.app && (await startApp(options.app, signal));
    material.appURL = app?.url;
    const total = targets.length * modesOf(material).length * material.suite.jobs.length;
    let done = 0;
    const runs = await runTargets(targets, jobs, {
      ...material,
      server,
      signal,
      headed,
      onJob: ({ engine, profile }, { id }, fault) =>
        onProgress?.({ done: ++done, total, id, engine, profile, fault }),
    });
    signal?.throwIfAborted();
    const shard = options.shard && { ...options.shard, choice: material.choice };
    return resultsOf(runs, material.suite, { shard, standIns });
  } finally {
    await server.close();
    await app?.close();
  }
}
