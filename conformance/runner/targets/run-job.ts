import type { Need } from '../../cases/kit/types.ts';
import type { CaseResult, Run } from '../../report/results.ts';
import { lackedBy } from '../page/case-host.ts';
import type { PagePlan } from '../page/page-files.ts';
import { pageKey, planPage, whyNoPage } from '../page/plan-page.ts';
import { reasonToSkip } from '../suites/needs.ts';
import type { Job, Material, Target } from '../suites/suite.ts';
import type { Supervisor } from './supervisor.ts';

/** Gives the results of a job in one of a target's runs. It rejects if the engine is lost. */
export type JobRunner = (job: Job, run: Run) => Promise<CaseResult[]>;

export function jobRunner(supervisor: Supervisor, target: Target, material: Material): JobRunner {
  // Cache the unmet needs of each kind of page, so that most skips need no page load.
  const lacksByKey = new Map<string, Need[]>();
  let hasNoWorkers = false;
  let hasRunUsersCase = false;

  return async (job, run) => {
    const key = pageKey(job, run.mode, material);
    const hostLacks = lackedBy(await supervisor.session());
    const whySkipped = (): string | undefined => {
      const pageLacks: Need[] | undefined =
        job.inWorker && hasNoWorkers ? ['worker'] : lacksByKey.get(key);
      return pageLacks && reasonToSkip(job.needs, [...hostLacks, ...pageLacks]);
    };
    const skip = (message: string): CaseResult[] => [{ id: job.id, status: 'skip', message }];

    const knownReason = whyNoPage(job, target, material) ?? whySkipped();
    if (knownReason) return skip(knownReason);

    // A download outlives its page, so only a new engine is sure to bring none of an earlier case.
    if (job.isUsers && job.needs.includes('downloads') && hasRunUsersCase) {
      await supervisor.stop();
      await supervisor.session();
    }
    hasRunUsersCase ||= !!job.isUsers;

    const plan = (): PagePlan => planPage(job, target, run.mode, material);
    async function runInApp(page: string): Promise<CaseResult[]> {
      const appPage = new URL(page, material.appURL);
      await supervisor.load(`app ${key}${job.id}`, () => ({ ...plan(), appPage }));
      return supervisor.perform(job);
    }
    // Probe the engine in a blank page first, since the app's polyfills would hide what it lacks.
    if (job.page !== undefined && lacksByKey.has(key)) return runInApp(job.page);

    const { lacks, errors, installation } = await supervisor.load(
      job.isolated ? key + job.id : key,
      plan,
    );
    if (errors.length && !material.suite.performer) {
      const message = `A script failed as the page loaded: ${errors[0]}`;
      return [{ id: job.id, status: 'fail', message }];
    }
    lacksByKey.set(key, lacks);
    hasNoWorkers ||= lacks.includes('worker');
    if (installation && !job.inWorker) run.installation ??= installation;

    const reason = whySkipped();
    if (reason) return skip(reason);
    return job.page === undefined ? supervisor.perform(job) : runInApp(job.page);
  };
}
