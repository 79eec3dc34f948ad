import type { Results } from './results.ts';
import { inColumns } from './columns.ts';
import { oneLine } from './escape.ts';
import { markHarm } from './harm.ts';
import { inOrder } from './order.ts';
import { targetsOf } from './targets.ts';
import { TOTALS_HEAD, totalsRow } from './totals.ts';

/** The totals of each engine and profile, for a terminal. */
export function formatTable(results: Results): string {
  const rows = targetsOf(inOrder(markHarm(results))).map((target) =>
    totalsRow(target).map(oneLine),
  );
  return inColumns(TOTALS_HEAD, rows)
    .map((row) => row.join('  ').trimEnd())
    .join('\n');
}
