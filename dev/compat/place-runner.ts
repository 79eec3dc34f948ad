import type { CaseResult, Run } from '../../conformance/report/results.ts';
import { profileNames } from '../../conformance/profiles/index.ts';
import { startServer } from '../../conformance/runner/server/server.ts';
import { chooseMaterial } from '../../conformance/runner/suites/choose-material.ts';
import type { Script } from '../../conformance/runner/suites/scripts.ts';
import { chooseTargets } from '../../conformance/runner/targets/choose-targets.ts';
import { jobRunner } from '../../conformance/runner/targets/run-job.ts';
import { createSupervisor } from '../../conformance/runner/targets/supervisor.ts';

/** An engine or profile that stays open for many sets of scripts, and skips the native runs. */
export interface PlaceRunner {
  /** Runs the cases whose ids `isChosen` accepts, in pages that load `scripts`. */
  run(scripts: Script[], isChosen: (id: string) => boolean): Promise<CaseResult[]>;
  close(): Promise<void>;
}

export async function openPlace(name: string, cases: string[] = []): Promise<PlaceRunner> {
  const choice = profileNames.includes(name) ? { profiles: [name] } : { engines: [name] };
  const target = (await chooseTargets(choice))[0]!;
  const material = chooseMaterial({ cases });
  const server = await startServer({});
  const supervisor = createSupervisor(target, { server });
  const { engine, profile } = target;
  const run: Run = {
    engine: engine.name,
    engineVersion: '',
    profile,
    mode: 'polyfilled',
    results: [],
  };

  return {
    async run(injected, isChosen) {
      const runJob = jobRunner(supervisor, target, { ...material, injected });
      const results: CaseResult[] = [];
      for (const job of material.suite.jobs.filter(({ id }) => isChosen(id))) {
        const lost = async (error: Error): Promise<CaseResult[]> => {
          await supervisor.stop();
          return [{ id: job.id, status: 'fail', message: error.message }];
        };
        results.push(...(await runJob(job, run).catch(lost)));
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
