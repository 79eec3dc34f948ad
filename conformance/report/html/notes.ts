import { labelsOf, listed } from '../causes.ts';
import type { Fact } from '../difference.ts';
import { markup, type Markup } from '../escape.ts';
import { factsOf } from '../expectations/wording.ts';
import { groupBy } from '../group-by.ts';
import { MARKS, type Cell, type Mark } from './rows.ts';

const BY_URGENCY: Mark[] = [
  'harm',
  'unexpected-failure',
  'unexpected-pass',
  'expected-harm',
  'expected-failure',
  'fail',
  'skip',
];

export function badge(mark: Mark): Markup {
  const [sign, words] = MARKS[mark];
  return markup`<span class="badge"><i class="${mark}" aria-hidden="true">${sign}</i> ${words}</span>`;
}

function value({ text, mark }: Fact): Markup {
  if (!mark) return markup`${text}`;
  return markup`${text.slice(0, mark[0])}<mark>${text.slice(...mark)}</mark>${text.slice(mark[1])}`;
}

export function factList(facts: Fact[]): Markup {
  return markup`<dl>${facts.map((fact) => markup`<dt>${fact.label}</dt><dd>${value(fact)}</dd>`)}</dl>`;
}

/** Why a case failed or was skipped: one item for all the runs that say the same. */
export function notesOn(cells: Cell[]): Markup {
  const all = cells.flatMap(({ outcomes }) => outcomes);
  const noted = BY_URGENCY.flatMap((mark) =>
    all.filter(({ kind }) => kind === mark).map((one) => ({ ...one, mark, facts: factsOf(one) })),
  );
  if (noted.length === 0) return markup`<li>It passes wherever it ran.</li>`;
  const items = groupBy(noted, ({ mark, facts }) => [mark, facts]).map((alike) => {
    const byMode = groupBy(alike, ({ mode }) => mode);
    const places = groupBy(byMode, labelsOf).map(
      (same) => `${same.map(([{ mode }]) => mode).join(' and ')}: ${listed(labelsOf(same[0]))}`,
    );
    return markup`<li>${badge(alike[0].mark)} <span class="places">${places.join('; ')}</span>${factList(alike[0].facts)}</li>`;
  });
  return markup`${items}`;
}
