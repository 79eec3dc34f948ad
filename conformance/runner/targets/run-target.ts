import { stripVTControlCharacters } from 'node:util';
import {
  createSupervisor,
  LoadTimeoutError,
  type Supervisor,
  type SupervisorOptions,
} from './supervisor.ts';
import { ENGINE_LOST, type CaseResult, type Mode, type Run } from '../../report/results.ts';
import { nameOf } from '../../report/targets.ts';
import type { Job, Material, Target } from '../suites/suite.ts';
import { findHangingScript } from './find-hanging-script.ts';
import { jobRunner, type JobRunner } from './run-job.ts';

/** An engine that is lost this many times in a row is given up. */
const MAX_FAULTS = 3;

export interface RunContext extends Material, SupervisorOptions {
  /** Set to stop all runs, when one finds a fault that would make each of them time out. */
  stopReason?: string;
  /** Called after each job. `fault` is set if the engine hung or crashed in it. */
  onJob?(run: Run, job: Job, fault?: string): void;
}

interface TargetRunner {
  target: Target;
  supervisor: Supervisor;
  runJob: JobRunner;
}

/** The first line says what happened; Playwright adds its log. */
const summaryOf = (error: unknown): string => (error as Error).message.split('\n')[0]!;

/** Adds durations. The subtests of a web-platform-tests file share its time equally. */
function timed(results: CaseResult[], started: number): CaseResult[] {
  const duration = Math.round((performance.now() - started) / results.length);
  return results.map((result) => ({ ...result, duration }));
}

async function runMode(
  { target, supervisor, runJob }: TargetRunner,
  mode: Mode,
  context: RunContext,
): Promise<Run> {
  const { engine, profile } = target;
  const run: Run = { engine: engine.name, engineVersion: 'unknown', profile, mode, results: [] };
  if (context.appURL) run.app = true;
  if (target.named) run.named = true;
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
    if (context.stopReason) run.error = context.stopReason;
    else if (faults) await start();
    if (run.error) break;
    const started = performance.now();
    try {
      const results = await runJob(job, run);
      // A late failure replaces the pass of its case.
      run.results = run.results.filter(({ id }) => !results.some((result) => result.id === id));
      run.results.push(...timed(results, started));
      if (results[0]?.status !== 'skip') faults = 0;
      context.onJob?.(run, job);
    } catch (error) {
      await supervisor.stop();
      context.signal?.throwIfAborted();
      const reason = summaryOf(error);
      const message = `${ENGINE_LOST}: ${reason}`;
      run.results.push(...timed([{ id: job.id, status: 'fail', message, lost: true }], started));
      context.onJob?.(run, job, message);
      if (error instanceof LoadTimeoutError && mode === 'polyfilled') {
        const script = await findHangingScript(supervisor, target, job, context.injected);
        context.signal?.throwIfAborted();
        if (script) {
          run.error =
            context.stopReason = `Cannot go on: the injected script ${script.name} never finishes loading in ${nameOf(run)}. Look for an endless loop in it`;
          break;
        }
      }
      if (++faults < MAX_FAULTS) continue;
      run.error = `Cannot go on: ${engine.name} was lost in ${faults} cases in a row; in the last, ${reason}`;
      break;
    }
  }
  return run;
}

/** An app is judged as it ships, so it has a second run only with `--inject`. */
export function modesOf({ appURL, injected }: Material): Mode[] {
  return appURL && !injected.length ? ['native'] : ['native', 'polyfilled'];
}

/** Runs all jobs on one engine or profile: natively, and then polyfilled. */
export async function runTarget(target: Target, context: RunContext): Promise<Run[]> {
  const supervisor = createSupervisor(target, context);
  const runner = { target, supervisor, runJob: jobRunner(supervisor, target, context) };
  try {
    const runs: Run[] = [];
    for (const mode of modesOf(context)) runs.push(await runMode(runner, mode, context));
    return runs;
  } finally {
    await supervisor.stop();
  }
}
