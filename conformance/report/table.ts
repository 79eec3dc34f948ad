import type { Results } from '../runner/results.ts';
import { oneLine } from './escape.ts';
import { inOrder } from './order.ts';
import { targetsOf } from './targets.ts';
import { TOTALS_HEAD, totalsRow } from './totals.ts';

/** The totals of each engine and profile, for a terminal. */
export function formatTable(results: Results): string {
  const rows = targetsOf(inOrder(results)).map((target) => totalsRow(target).map(oneLine));
  const widths = TOTALS_HEAD.map((title, column) =>
    Math.max(title.length, ...rows.map((row) => row[column]!.length)),
  );
  const rule = widths.map((width) => '-'.repeat(width));
  return [TOTALS_HEAD, rule, ...rows]
    .map((row) =>
      row
        .map((cell, column) => cell.padEnd(widths[column]!))
        .join('  ')
        .trimEnd(),
    )
    .join('\n');
}
