import type { Place } from '../../conformance/plan/plan.ts';
import { resolve } from '../../conformance/plan/resolve.ts';
import type { Script } from '../../conformance/plan/scripts.ts';
import { withInjected } from '../../conformance/plan/variants.ts';
import { profileNames } from '../../conformance/profiles/index.ts';
import type { CaseResult } from '../../conformance/report/results.ts';
import { taskRunner } from '../../conformance/runner/places/run-task.ts';
import { createSupervisor } from '../../conformance/runner/places/supervisor.ts';
import { startServer } from '../../conformance/runner/server/server.ts';

/** An engine or profile that stays open for many sets of scripts, and skips the native runs. */
export interface PlaceRunner {
  /** Runs the cases whose ids `isChosen` accepts, in pages that load `scripts`. */
  run(scripts: Script[], isChosen: (id: string) => boolean): Promise<CaseResult[]>;
  close(): Promise<void>;
}

export async function openPlace(name: string, cases: string[] = []): Promise<PlaceRunner> {
  const choice = profileNames.includes(name) ? { profiles: [name] } : { engines: [name] };
  const plan = await resolve({ ...choice, cases });
  const place = plan.places[0] as Place;
  const server = await startServer();
  const supervisor = createSupervisor(place, { plan, server });

  return {
    async run(injected, isChosen) {
      const runTask = taskRunner(supervisor, place, plan.suite);
      const results: CaseResult[] = [];
      for (const task of plan.suite.tasks.filter(({ id }) => isChosen(id))) {
        const lost = async (error: Error): Promise<CaseResult[]> => {
          await supervisor.stop();
          return [{ id: task.id, status: 'fail', message: error.message }];
        };
        results.push(...(await runTask(task, withInjected(injected)).catch(lost)));
      }
      return results;
    },
    async close() {
      await supervisor.stop();
      await server.close();
    },
  };
}

/** Leaves out the cases that take time: large data, workers, frames, waiting, and most downloads. */
export const isQuick = (id: string): boolean =>
  !/@worker|large|many|more-parts|any-s|later|source|pick|on-disk|failed-read|a-change|\.(sync|clone|differential|beacon)\//.test(
    id,
  ) &&
  (!/^(anchor|link|save|download|url\.registry)/.test(id) ||
    /detached|save-as|bytes-and|very-blob/.test(id));
