import { stripVTControlCharacters } from 'node:util';
import type { Need } from '../../cases/kit/types.ts';
import { lackedBy } from '../page/case-host.ts';
import { createSupervisor, type Supervisor } from './supervisor.ts';
import { reasonToSkip } from '../suites/needs.ts';
import { planPage, whyNoPage } from '../page/plan-page.ts';
import type { CaseResult, Mode, Run } from '../../report/results.ts';
import type { Server } from '../server/server.ts';
import { pageKind, type Job, type Material, type Target } from '../suites/suite.ts';

/** An engine that is lost this many times in a row is given up. */
const MAX_FAULTS = 3;

export interface RunContext extends Material {
  server: Server;
  signal?: AbortSignal;
  /** Told after each job, with what happened if it cost the engine. */
  onJob?(run: Run, job: Job, fault?: string): void;
}

/** The first line says what happened; Playwright adds its log. */
const summaryOf = (error: unknown): string => (error as Error).message.split('\n')[0]!;

/** Makes the function that gives a job's results in one run. It rejects if the engine is lost. */
function jobRunner(
  supervisor: Supervisor,
  target: Target,
  run: Run,
  context: RunContext,
): (job: Job) => Promise<CaseResult[]> {
  // What one page lacks, all of its kind do, so a skipped case seldom costs a page.
  const lacksByKind = new Map<string, Need[]>();

  return async (job) => {
    const kind = pageKind(job);
    const hostLacks = lackedBy(await supervisor.session());
    const skipped = (): CaseResult[] | undefined => {
      const lacks = [...hostLacks, ...(lacksByKind.get(kind) ?? [])];
      const message = reasonToSkip(job.needs, lacks);
      return message ? [{ id: job.id, status: 'skip', message }] : undefined;
    };
    const never = whyNoPage(job, target, context);
    if (never) return [{ id: job.id, status: 'skip', message: never }];
    const known = lacksByKind.has(kind) && skipped();
    if (known) return known;

    const key = JSON.stringify([run.mode, kind, job.isolated && job.id]);
    const { lacks, errors, installation } = await supervisor.load(key, () =>
      planPage(job, target, run.mode, context),
    );
    if (errors.length && !context.suite.performer) {
      return [
        { id: job.id, status: 'fail', message: `A script failed as the page loaded: ${errors[0]}` },
      ];
    }
    lacksByKind.set(kind, lacks);
    if (installation && !job.inWorker) run.installation ??= installation;
    return skipped() ?? supervisor.perform(job);
  };
}

async function runMode(
  supervisor: Supervisor,
  target: Target,
  mode: Mode,
  context: RunContext,
): Promise<Run> {
  const { engine, profile } = target;
  const run: Run = { engine: engine.name, engineVersion: 'unknown', profile, mode, results: [] };
  const runJob = jobRunner(supervisor, target, run, context);
  let faults = 0;

  async function start(): Promise<void> {
    context.signal?.throwIfAborted();
    try {
      run.engineVersion = (await supervisor.session()).version;
    } catch (error) {
      // Playwright colours the log that it adds.
      run.error = `Cannot start ${engine.name}: ${stripVTControlCharacters((error as Error).message)}`;
    }
  }

  await start();
  for (const job of context.suite.jobs) {
    if (faults) await start();
    if (run.error) break;
    try {
      const results = await runJob(job);
      run.results.push(...results);
      if (results[0]?.status !== 'skip') faults = 0;
      context.onJob?.(run, job);
    } catch (error) {
      await supervisor.stop();
      context.signal?.throwIfAborted();
      const reason = summaryOf(error);
      const message = `The engine was lost in this case: ${reason}`;
      run.results.push({ id: job.id, status: 'fail', message });
      context.onJob?.(run, job, message);
      if (++faults < MAX_FAULTS) continue;
      run.error = `Cannot go on: ${engine.name} was lost in ${faults} cases in a row; in the last, ${reason}`;
      break;
    }
  }
  return run;
}

/** Runs all jobs on one engine or profile: natively, and then polyfilled. */
export async function runTarget(target: Target, context: RunContext): Promise<Run[]> {
  const supervisor = createSupervisor(target, context.server, context.signal);
  try {
    const native = await runMode(supervisor, target, 'native', context);
    return [native, await runMode(supervisor, target, 'polyfilled', context)];
  } finally {
    await supervisor.stop();
  }
}
