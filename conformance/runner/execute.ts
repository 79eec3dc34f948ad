import { once } from 'node:events';
import type { Place, Plan } from '../plan/plan.ts';
import { markHarm } from '../report/harm.ts';
import { inOrder } from '../report/order.ts';
import { featureOf } from '../report/places.ts';
import type { Results, Run } from '../report/results.ts';
import { formatTotals } from '../report/terminal.ts';
import { runPlace, type Execution } from './places/run-place.ts';
import { startServer } from './server/server.ts';
import { admitVisitors, type Visit } from './visits/admit.ts';

/** The progress of a run, reported after each case. */
export interface MatrixProgress {
  done: number;
  total: number;
  /** The case that has just ended, and where. */
  id: string;
  engine: string;
  profile: string | null;
  /** What happened, if the engine hung, crashed or was killed in that case. */
  fault?: string;
}

export interface Observer {
  /** Stops the run. It is also how the wait for visitors ends. */
  signal?: AbortSignal;
  onProgress?: (progress: MatrixProgress) => void;
  /** Called with the URL that visitors are to open. */
  onOpen?: (url: string) => void;
  /** Called with all results so far when a visitor has finished. It gives the report to show there. */
  onVisited?: (results: Results) => Promise<Uint8Array | undefined>;
}

/** Puts runs into the form of `results.json`. */
function resultsOf(runs: Run[], { suite: { tasks }, shard, standIns }: Plan): Results {
  const specs = Object.fromEntries(tasks.flatMap(({ id, spec }) => (spec ? [[id, spec]] : [])));
  const apis = Object.fromEntries(tasks.map(({ id, api }) => [featureOf(id), api]));
  return inOrder(markHarm({ version: 1, ...(shard && { shard }), specs, apis, standIns, runs }));
}

/** Calls `work` for each item, on `atOnce` of them at a time. */
async function inTurn<T>(items: T[], atOnce: number, work: (item: T) => unknown): Promise<void> {
  const waiting = [...items];
  const workers = items.slice(0, atOnce).map(async () => {
    while (waiting.length) await work(waiting.shift()!);
  });
  // Every worker has to end, and so close its engine, before the failure of one is passed on.
  await Promise.allSettled(workers);
  await Promise.all(workers);
}

/** Carries out a plan. One for visitors goes on until the signal aborts. */
export async function execute(plan: Plan, observer: Observer): Promise<Results> {
  const { signal, onProgress, onOpen, onVisited } = observer;
  const { places, variants, suite } = plan;
  const execution: Execution = { plan, signal, server: await startServer(plan.address) };
  const perPlace = variants.length * suite.tasks.length;
  const progress = { done: 0, total: places === 'visitors' ? 0 : places.length * perPlace };
  const runs: Run[] = [];
  let reported = Promise.resolve<Uint8Array | undefined>(undefined);

  async function runAt(place: Place, afterTask?: () => void): Promise<Run[]> {
    const own = await runPlace(place, execution, ({ engine, profile }, { id }, fault) => {
      onProgress?.({ done: ++progress.done, total: progress.total, id, engine, profile, fault });
      afterTask?.();
    });
    runs.push(...own);
    return own;
  }

  async function receive({ engine, show, finish }: Visit): Promise<void> {
    let done = 0;
    progress.total += perPlace;
    const own = await runAt({ engine, profile: null, named: true }, () =>
      show(`${++done} of ${perPlace}`),
    );
    // One after another, since all visits write the same files.
    const report = async (): Promise<Uint8Array | undefined> => onVisited?.(resultsOf(runs, plan));
    reported = reported.then(report, report);
    finish(formatTotals(resultsOf(own, plan)), await reported);
  }

  try {
    if (places === 'visitors') {
      onOpen?.(admitVisitors(execution.server, receive));
      if (!signal!.aborted) await once(signal!, 'abort');
      await reported;
      if (!runs.length) throw new Error('No browser has run the cases');
    } else {
      await inTurn(places, plan.atOnce, (place) => execution.stopReason || runAt(place));
      signal?.throwIfAborted();
    }
    return resultsOf(runs, plan);
  } finally {
    await execution.server.close();
  }
}
