import { API_TITLES, partsOf } from '../apis.ts';
import type { Mode, Results, Run } from '../results.ts';
import type { Verdict } from '../expectations/judge.ts';
import { compareText } from '../order.ts';
import { outcomesOf, type Outcome } from '../outcome.ts';
import { MODES, targetsOf, type Target } from '../targets.ts';

/** What a cell shows: its glyph, and the words that the legend and screen readers give it. */
export const MARKS = {
  pass: ['✓', 'passes'],
  fail: ['✗', 'fails natively'],
  mended: ['✚', 'mended by the polyfills'],
  'expected-failure': ['(✗)', 'known failure'],
  'expected-harm': ['(▼)', 'known harm'],
  harm: ['▼', 'harmed by the polyfills'],
  'unexpected-failure': ['✗!', 'unexpected failure'],
  'unexpected-pass': ['✓!', 'unexpected pass'],
  skip: ['–', 'skipped'],
  absent: ['·', 'not run'],
} as const;

export type Mark = keyof typeof MARKS;

export interface Cell {
  target: Target;
  mode: Mode;
  mark: Mark;
  outcome: Outcome | undefined;
}

/** One case, on every target in both modes. */
export interface Row {
  id: string;
  cells: Cell[];
}

/** The cases of one API, with the targets cut down to them. */
export interface Section {
  title: string;
  targets: Target[];
  rows: Row[];
}

function rowsOf(targets: Target[], verdict: Verdict): Row[] {
  const byId = (run: Run | undefined): Map<string, Outcome> =>
    new Map(run && outcomesOf(run, verdict).map((outcome) => [outcome.id, outcome]));
  const columns = targets.map((target) => ({
    target,
    native: byId(target.native),
    polyfilled: byId(target.polyfilled),
  }));
  const ids = columns.flatMap(({ native, polyfilled }) => [...native.keys(), ...polyfilled.keys()]);

  return [...new Set(ids)].sort(compareText).map((id) => ({
    id,
    cells: columns.flatMap((column) =>
      MODES.map((mode): Cell => {
        const outcome = column[mode].get(id);
        const isMended = outcome?.kind === 'pass' && column.native.get(id)?.kind === 'fail';
        const mark = isMended ? 'mended' : (outcome?.kind ?? 'absent');
        return { target: column.target, mode, mark, outcome };
      }),
    ),
  }));
}

export function sectionsOf(results: Results, verdict: Verdict): Section[] {
  return partsOf(results).map((part) => {
    const targets = targetsOf(part);
    return { title: API_TITLES[part.api], targets, rows: rowsOf(targets, verdict) };
  });
}
