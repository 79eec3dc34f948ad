import { LOOPBACK_HOSTS } from '../../engines/system/loopback.ts';
import type { Session } from '../../engines/types.ts';
import { unless, within } from '../../engines/waiting.ts';
import type { PagePlan } from '../page/page-files.ts';
import { createPage, type Page } from '../page/page.ts';
import type { Greeting } from '../protocol.ts';
import type { CaseResult } from '../../report/results.ts';
import type { Server } from '../server/server.ts';
import { maskRandomParts } from './mask-random-parts.ts';
import type { Place, Plan, Task } from '../../plan/plan.ts';

/** How many milliseconds past a case's time limit its page may take to say so. */
const GRACE = 4000;
const LOAD_LIMIT = 30_000;

/** How long a user's case stays open for what it did not wait for. Ours wait for all that they start. */
const LINGER = { check: 50, download: 500 };

export class LoadTimeoutError extends Error {}

/** Keeps an engine running and a page open in it. After a rejection, `stop` it. */
export interface Supervisor {
  /** The running engine, which is started if need be. */
  session(): Promise<Session>;
  /** Opens a page, unless the one that is open has the same key and is in good order. */
  load(key: string, plan: () => PagePlan, limit?: number): Promise<Greeting>;
  /** Gives the task's results, and then those of earlier tasks that have failed since. */
  perform(task: Task): Promise<CaseResult[]>;
  stop(): Promise<void>;
}

export interface Setting {
  plan: Plan;
  server: Server;
  signal?: AbortSignal;
}

export function createSupervisor(
  { engine, profile }: Place,
  { plan: { headed, inputs }, server, signal }: Setting,
): Supervisor {
  // With `--host` the runner is not on loopback, so the engine needs the network.
  const online = !LOOPBACK_HOSTS.includes(new URL(server.origin).hostname);
  const settings = { engine: engine.name, profile, ...inputs };
  let session: Session | undefined;
  let open: { key: string; page: Page; greeting?: Greeting } | undefined;

  const watch = <T>(ms: number, late: string, work: Promise<T>): Promise<T> =>
    within(ms, late, unless(session!.died, work), signal);

  async function leavePage(): Promise<void> {
    await open?.page.close();
    open = undefined;
  }

  return {
    session: async () => (session ??= await engine.launch({ headed, online })),
    async load(key, plan, limit = LOAD_LIMIT) {
      if (open?.key !== key) {
        await leavePage();
        open = { key, page: createPage(server, session!, plan(), settings) };
        const late = `the page did not load within ${limit / 1000} s`;
        open.greeting = await watch(limit, late, open.page.load()).catch((error: Error) => {
          throw error.message === late ? new LoadTimeoutError(late) : error;
        });
      }
      return open.greeting!;
    },
    async perform({ id, name, timeout, isUsers, needs }) {
      const linger = isUsers ? LINGER[needs.includes('downloads') ? 'download' : 'check'] : 0;
      const order = { id: name, timeout, linger };
      const late = `it hung the page for more than ${timeout} ms`;
      const report = await watch(timeout + GRACE, late, open!.page.perform(order));
      const urls = [server.origin, server.otherOrigin, session!.origin ?? server.origin];
      if (report.needsNewPage) await leavePage();
      // In a worker, a case's id has an ending that its page does not know.
      const ending = id.slice(name.length);
      return [...report.results!, ...(report.late ?? [])].map((result) =>
        maskRandomParts({ ...result, id: result.id + ending }, urls),
      );
    },
    async stop() {
      await leavePage();
      await session?.close();
      session = undefined;
    },
  };
}
