import { markup, type Markup } from '../escape.ts';
import { factsOf } from '../expectations/wording.ts';
import { groupBy } from '../group-by.ts';
import { labelOf, MODES } from '../targets.ts';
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
  const [glyph, words] = MARKS[mark];
  return markup`<span class="badge"><i class="${mark}" aria-hidden="true">${glyph}</i> ${words}</span>`;
}

function placesOf(cells: Cell[]): string {
  return MODES.flatMap((mode) => {
    const labels = cells.filter((cell) => cell.mode === mode).map(({ target }) => labelOf(target));
    return labels.length > 0 ? `${mode}: ${labels.join(', ')}` : [];
  }).join('; ');
}

function note(cells: Cell[]): Markup {
  const [{ mark, outcome }] = cells as [Cell];
  const facts = factsOf(outcome!).map(([label, text]) => markup`<dt>${label}</dt><dd>${text}</dd>`);
  return markup`<li>${badge(mark)} <span class="places">${placesOf(cells)}</span><dl>${facts}</dl></li>`;
}

/** Why a case failed or was skipped: one note for all the cells that say the same. */
export function notesOn(cells: Cell[]): Markup {
  const noted = BY_URGENCY.flatMap((mark) => cells.filter((cell) => cell.mark === mark));
  if (noted.length === 0) return markup`<ul><li>It passes wherever it ran.</li></ul>`;
  const alike = groupBy(noted, ({ mark, outcome }) => [mark, factsOf(outcome!)]);
  return markup`<ul>${alike.map(note)}</ul>`;
}
