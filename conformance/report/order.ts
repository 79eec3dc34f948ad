import type { Results, Run } from './results.ts';
import { MODES, nameOf } from './places.ts';

const BROWSERS = ['chromium', 'firefox', 'webkit'];

/** By code unit, which is the same in every locale. */
export function compareText(a: string, b: string): number {
  return Number(a > b) - Number(a < b);
}

/** Today's browsers, then the other real engines, then the profiles. */
function rankOf({ engine, profile }: Run): number {
  if (profile) return BROWSERS.length + 1;
  return BROWSERS.includes(engine) ? BROWSERS.indexOf(engine) : BROWSERS.length;
}

function compareRuns(a: Run, b: Run): number {
  return (
    rankOf(a) - rankOf(b) ||
    nameOf(a).localeCompare(nameOf(b), 'en', { numeric: true }) ||
    MODES.indexOf(a.mode) - MODES.indexOf(b.mode)
  );
}

function byKey<T>(record: Record<string, T>): Record<string, T> {
  return Object.fromEntries(Object.entries(record).sort(([a], [b]) => compareText(a, b)));
}

/** The same results in the one order that does not depend on how the work was split or timed. */
export function inOrder(results: Results): Results {
  const { specs = {}, apis, standIns = {}, runs, ...rest } = results;
  return {
    ...rest,
    ...(Object.keys(specs).length > 0 && { specs: byKey(specs) }),
    apis: byKey(apis),
    ...(Object.keys(standIns).length > 0 && { standIns: byKey(standIns) }),
    runs: runs.toSorted(compareRuns).map(({ results: cases, ...run }) => ({
      ...run,
      results: cases.toSorted((a, b) => compareText(a.id, b.id)),
    })),
  };
}
