import { reasonToSkip } from '../../plan/needs.ts';
import type { Place, Suite, Task, Variant } from '../../plan/plan.ts';
import type { CaseResult, Run } from '../../report/results.ts';
import { lackedBy } from '../page/case-host.ts';
import { pageKey, planPage } from '../page/plan-page.ts';
import type { Extra, Greeting } from '../protocol.ts';
import type { Supervisor } from './supervisor.ts';

/** Gives the results of a task, and notes in `run` what was installed. It rejects if the engine is lost. */
export type TaskRunner = (task: Task, variant: Variant, run?: Run) => Promise<CaseResult[]>;

function extraOf({ id, retired }: Task): Extra | undefined {
  if (retired) return 'retired features';
  return id.startsWith('url.registry/') ? 'registry' : undefined;
}

/** The skip of a task that a page cannot do, or that its scripts are not asked to. */
function skipOf(
  task: Task,
  variant: Variant,
  { lacks, extras = [] }: Greeting,
): CaseResult | undefined {
  const { id, needs } = task;
  const extra = variant.isInjected && extraOf(task);
  if (extra && !extras.includes(extra)) {
    const message = `Tests Blobwright's ${extra}, which the injected scripts do not hold`;
    return { id, status: 'skip', message, unasked: true };
  }
  const message = reasonToSkip(needs, lacks);
  return message ? { id, status: 'skip', message } : undefined;
}

export function taskRunner(supervisor: Supervisor, place: Place, suite: Suite): TaskRunner {
  // Each kind of page greets alike, so most skips need no page load.
  const greetings = new Map<string, Greeting>();
  let withoutWorkers: Greeting | undefined;
  let hasRunUsersCase = false;

  return async (task, variant, run) => {
    const { id, inWorker, isUsers, needs } = task;
    // The profiles of real browsers describe their windows only.
    const isEmulated = !inWorker || !place.profile || place.profile === 'no-file-api';
    const message = isEmulated ? task.skip : "The profile does not emulate this browser's workers";
    if (message) return [{ id, status: 'skip', message }];

    const key = pageKey(task, variant);
    const hostLacks = lackedBy(await supervisor.session());
    const skipIn = (page?: Greeting): CaseResult | undefined =>
      page && skipOf(task, variant, { ...page, lacks: [...hostLacks, ...page.lacks] });
    const known = skipIn((inWorker && withoutWorkers) || greetings.get(key));
    if (known) return [known];

    // A download outlives its page, so only a new engine is sure to bring none of an earlier case.
    if (isUsers && needs.includes('downloads') && hasRunUsersCase) {
      await supervisor.stop();
      await supervisor.session();
    }
    hasRunUsersCase ||= !!isUsers;

    const greeting = await supervisor.load(task.isolated ? key + id : key, () =>
      planPage(task, place, variant, suite),
    );
    const { lacks, errors, installation } = greeting;
    if (errors.length && !suite.performer)
      return [{ id, status: 'fail', message: `A script failed as the page loaded: ${errors[0]}` }];
    greetings.set(key, greeting);
    if (lacks.includes('worker')) withoutWorkers = greeting;
    if (run && installation && !inWorker) run.installation ??= installation;

    const skip = skipIn(greeting);
    return skip ? [skip] : supervisor.perform(task);
  };
}
