import { shippedExpectations } from '../../conformance/report/expectations/shipped.ts';
import { reasonFor } from '../../conformance/report/expectations/format.ts';
import type { CaseResult, Run } from '../../conformance/report/results.ts';
import { startServer } from '../../conformance/runner/server/server.ts';
import { chooseMaterial } from '../../conformance/runner/suites/choose-material.ts';
import { readScript } from '../../conformance/runner/suites/scripts.ts';
import { chooseTargets } from '../../conformance/runner/targets/choose-targets.ts';
import { jobRunner } from '../../conformance/runner/targets/run-job.ts';
import { createSupervisor } from '../../conformance/runner/targets/supervisor.ts';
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
  const material = chooseMaterial({ inject: SOUND_SCRIPTS });
  const jobs = material.suite.jobs.filter(({ api, inWorker }) => api === 'standard' && !inWorker);
  const target = (await chooseTargets({ engines: [engine] }))[0]!;
  const server = await startServer({});
  const supervisor = createSupervisor(target, { server });
  const run: Run = { engine, engineVersion: '', profile: null, mode: 'polyfilled', results: [] };

  return {
    async firstAlarm(scripts, ids) {
      // The runner keeps a page open while the scripts' names stay the same, so each is its path.
      const added = scripts.map((path) => ({ ...readScript(path), name: path }));
      const injected = [...material.injected, ...added];
      const runJob = jobRunner(supervisor, target, { ...material, injected });
      for (const job of jobs.filter(({ id }) => ids.test(id))) {
        const [result] = await runJob(job, run);
        const isKnown = reasonFor(shippedExpectations, job.id, engine);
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
