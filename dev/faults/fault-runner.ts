import { shippedExpectations } from '../../conformance/report/expectations/shipped.ts';
import { reasonFor } from '../../conformance/report/expectations/format.ts';
import type { CaseResult } from '../../conformance/report/results.ts';
import { resolve } from '../../conformance/plan/resolve.ts';
import type { Place } from '../../conformance/plan/plan.ts';
import { readScript } from '../../conformance/plan/scripts.ts';
import { withInjected } from '../../conformance/plan/variants.ts';
import { taskRunner } from '../../conformance/runner/places/run-task.ts';
import { createSupervisor } from '../../conformance/runner/places/supervisor.ts';
import { startServer } from '../../conformance/runner/server/server.ts';
import { SOUND_SCRIPTS } from './run-bundle.ts';

/** One engine that stays running for many faults, which is far cheaper than a command for each. */
export interface FaultRunner {
  /**
   * Loads some scripts after Blobwright's, and runs the cases whose ids match until one fails
   * unexpectedly. Only cases about a standard take part: a user's bundle need not hold Blobwright.
   */
  firstAlarm(scripts: string[], ids: RegExp): Promise<CaseResult | undefined>;
  close(): Promise<void>;
}

export async function startFaultRunner(engine: string): Promise<FaultRunner> {
  const plan = await resolve({ engines: [engine] });
  const tasks = plan.suite.tasks.filter(({ api, inWorker }) => api === 'standard' && !inWorker);
  const place = plan.places[0] as Place;
  const server = await startServer();
  const supervisor = createSupervisor(place, { plan, server });
  const runTask = taskRunner(supervisor, place, plan.suite);

  return {
    async firstAlarm(scripts, ids) {
      // The runner keeps a page open while the scripts' names stay the same, so each is its path.
      const added = scripts.map((path) => ({ ...readScript(path), name: path }));
      const variant = withInjected([...SOUND_SCRIPTS.map(readScript), ...added]);
      for (const task of tasks.filter(({ id }) => ids.test(id))) {
        const [result] = await runTask(task, variant);
        const isKnown = reasonFor(shippedExpectations, task.id, engine);
        if (result?.status === 'fail' && !isKnown) return result;
      }
      return undefined;
    },
    async close() {
      await supervisor.stop();
      await server.close();
    },
  };
}
