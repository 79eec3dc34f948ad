import { stripVTControlCharacters } from 'node:util';
import type { Place, Task, Variant } from '../../plan/plan.ts';
import { nameOf } from '../../report/places.ts';
import { ENGINE_LOST, type CaseResult, type Run } from '../../report/results.ts';
import { findHangingScript } from './find-hanging-script.ts';
import { taskRunner } from './run-task.ts';
import { createSupervisor, LoadTimeoutError, type Setting } from './supervisor.ts';

/** An engine that is lost this many times in a row is given up. */
const MAX_FAULTS = 3;

/** What the places of one plan share. */
export interface Execution extends Setting {
  /** Set to stop all runs, when one finds a fault that would make each of them time out. */
  stopReason?: string;
}

/** Runs the suite on one engine or profile, in each variant. `onTask` gets why the engine was lost, if it was. */
export async function runPlace(
  place: Place,
  execution: Execution,
  onTask: (run: Run, task: Task, fault?: string) => void,
): Promise<Run[]> {
  const { engine, profile, named } = place;
  const { plan, signal } = execution;
  const supervisor = createSupervisor(place, execution);
  const runTask = taskRunner(supervisor, place, plan.suite);

  async function start(run: Run): Promise<void> {
    signal?.throwIfAborted();
    try {
      run.engineVersion = (await supervisor.session()).version;
    } catch (error) {
      // Playwright colours the log that it adds.
      run.error = `Cannot start ${engine.name}: ${stripVTControlCharacters((error as Error).message)}`;
    }
  }

  /** Stops the engine that a task has lost, and the whole execution if an injected script is to blame. */
  async function afterLoss(error: Error, task: Task, variant: Variant): Promise<CaseResult[]> {
    await supervisor.stop();
    if (error instanceof LoadTimeoutError && variant.isInjected) {
      const script = await findHangingScript(supervisor, place, task, variant.polyfillsFor(task));
      const where = nameOf({ engine: engine.name, profile });
      if (script)
        execution.stopReason = `Cannot go on: the injected script ${script.name} never finishes loading in ${where}. Look for an endless loop in it`;
    }
    signal?.throwIfAborted();
    // The first line says what happened; Playwright adds its log.
    const message = `${ENGINE_LOST}: ${error.message.split('\n')[0]}`;
    return [{ id: task.id, status: 'fail', message, lost: true }];
  }

  async function runVariant(variant: Variant): Promise<Run> {
    const run: Run = {
      engine: engine.name,
      engineVersion: 'unknown',
      profile,
      mode: variant.mode,
      ...(named && { named }),
      results: [],
    };
    let faults = 0;
    await start(run);
    for (const task of plan.suite.tasks) {
      if (run.error) break;
      const started = performance.now();
      const results = await runTask(task, variant, run).catch((error) =>
        afterLoss(error, task, variant),
      );
      // The subtests of a web-platform-tests file share its time equally.
      const duration = Math.round((performance.now() - started) / results.length);
      // A late failure replaces the pass of its case.
      run.results = run.results.filter(({ id }) => !results.some((result) => result.id === id));
      run.results.push(...results.map((result) => ({ ...result, duration })));

      const [{ status, lost, message }] = results as [CaseResult];
      onTask(run, task, lost && message);
      if (status !== 'skip') faults = lost ? faults + 1 : 0;
      if (execution.stopReason) run.error = execution.stopReason;
      else if (faults === MAX_FAULTS)
        run.error = `Cannot go on: ${engine.name} was lost in ${faults} cases in a row. ${message}`;
      else if (lost && task !== plan.suite.tasks.at(-1)) await start(run);
    }
    return run;
  }

  try {
    const runs: Run[] = [];
    for (const variant of plan.variants) runs.push(await runVariant(variant));
    return runs;
  } finally {
    await supervisor.stop();
  }
}
