import { markHarm } from '../../report/harm.ts';
import { inOrder } from '../../report/order.ts';
import type { Results, Run } from '../../report/results.ts';
import { featureOf } from '../../report/targets.ts';
import type { Suite } from '../suites/suite.ts';

/** Puts runs into the form of `results.json`. */
export function resultsOf(
  runs: Run[],
  { jobs }: Suite,
  { shard, standIns }: Pick<Results, 'shard' | 'standIns'> = {},
): Results {
  const specs = Object.fromEntries(
    jobs.flatMap(({ id, spec }) => (spec ? [[id, String(spec)]] : [])),
  );
  const apis = Object.fromEntries(jobs.map(({ id, api }) => [featureOf(id), api]));
  return inOrder(markHarm({ version: 1, ...(shard && { shard }), specs, apis, standIns, runs }));
}
