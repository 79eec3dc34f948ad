import { API_TITLES, partsOf } from '../apis.ts';
import type { Verdict } from '../expectations/judge.ts';
import { groupBy } from '../group-by.ts';
import { compareText } from '../order.ts';
import { outcomesOf, type Outcome } from '../outcome.ts';
import type { Mode, Results } from '../results.ts';
import { isJudged, type Place } from '../places.ts';

/** What a cell shows: its sign, and the words that the legend and screen readers give it. */
export const MARKS = {
  pass: ['✓', 'passes'],
  mended: ['✚', 'passes only with the polyfills'],
  'expected-failure': ['(✗)', 'known failure'],
  'expected-harm': ['(▼)', 'known harm'],
  harm: ['▼', 'harmed by the polyfills'],
  'unexpected-failure': ['✗!', 'unexpected failure'],
  'unexpected-pass': ['✓!', 'unexpected pass'],
  fail: ['✗', 'fails natively'],
  skip: ['–', 'skipped'],
  absent: ['·', 'not run'],
} as const;

export type Mark = keyof typeof MARKS;

/** A result, with the run that it comes from. */
interface PlacedOutcome extends Outcome, Place {
  mode: Mode;
}

/** One case on one engine or profile. The mark is that of the run that is judged. */
export interface Cell {
  mark: Mark;
  failsNatively: boolean;
  outcomes: PlacedOutcome[];
}

export interface Row {
  id: string;
  cells: Cell[];
}

/** The cases of one API. */
export interface Section {
  title: string;
  rows: Row[];
}

export function columnsOf({ runs }: Results): Place[] {
  return groupBy(runs, ({ engine, profile }) => [engine, profile]).map(([first]) => first);
}

function cellOf(outcomes: PlacedOutcome[]): Cell {
  const kind = (outcomes.find(isJudged) ?? outcomes[0])?.kind ?? 'absent';
  const failsNatively = outcomes.some(({ mode, status }) => mode === 'native' && status === 'fail');
  return { mark: kind === 'pass' && failsNatively ? 'mended' : kind, failsNatively, outcomes };
}

export function sectionsOf(results: Results, verdict: Verdict): Section[] {
  const columns = columnsOf(results);
  return partsOf(results).map(({ api, runs }) => {
    const outcomes = runs.flatMap((run) => {
      const from = {
        engine: run.engine,
        profile: run.profile,
        mode: run.mode,
      };
      return outcomesOf(run, verdict).map((outcome) => ({ ...outcome, ...from }));
    });
    const rows = groupBy(outcomes, ({ id }) => id).map((ofCase) => ({
      id: ofCase[0].id,
      cells: columns.map(({ engine, profile }) =>
        cellOf(ofCase.filter((one) => one.engine === engine && one.profile === profile)),
      ),
    }));
    return { title: API_TITLES[api], rows: rows.sort((a, b) => compareText(a.id, b.id)) };
  });
}
