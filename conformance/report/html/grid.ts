import { markup, type Markup } from '../escape.ts';
import type { Verdict } from '../expectations/judge.ts';
import type { Results } from '../results.ts';
import { featureOf, labelOf, nameOf, type Place } from '../places.ts';
import { badge, notesOn } from './notes.ts';
import { columnsOf, MARKS, sectionsOf, type Cell, type Mark, type Row } from './rows.ts';

const EVERY_MARK = Object.keys(MARKS) as Mark[];
const HARMED: Mark[] = ['harm', 'expected-harm'];

/** The choices of the filter, each with the classes of the cells that it looks for. */
const VIEWS: Record<string, string[]> = {
  'All results': EVERY_MARK.filter((mark) => mark !== 'absent'),
  'Not as expected': ['harm', 'unexpected-failure', 'unexpected-pass'],
  Failing: [...HARMED, 'unexpected-failure', 'expected-failure'],
  'Harmed by the polyfills': HARMED,
  'Mended by the polyfills': ['mended'],
  'Failing natively': ['fails-natively'],
  Skipped: ['skip'],
};

function filters(columns: Place[]): Markup {
  const views = Object.entries(VIEWS).map(
    ([title, names]) =>
      markup`<option value="${names.map((name) => `td.${name}`).join()}">${title}</option>`,
  );
  const engines = columns.map((place) => markup`<option>${labelOf(place)}</option>`);
  return markup`<form hidden><input name="text" type="search" placeholder="Filter by name" aria-label="Filter by name"><select name="show" aria-label="Filter by result">${views}</select><select name="engine" aria-label="Filter by engine"><option>On any engine</option>${engines}</select><output name="count"></output></form>`;
}

function heading(place: Place): Markup {
  return markup`<th scope="col"><span>${nameOf(place)}${place.profile && markup` <small>(emulated)</small>`}</span></th>`;
}

function cell({ mark, failsNatively }: Cell): Markup {
  const [sign, words] = MARKS[mark];
  return markup`<td class="${mark}${failsNatively && ' fails-natively'}" title="${words}">${sign}</td>`;
}

/** A case may come from anybody, so its link counts only if it leads to a web page. */
function specLink(url: unknown): Markup | false {
  const isWeb = typeof url === 'string' && /^https?:\/\//i.test(url);
  return isWeb && markup`<li><a href="${url}" rel="noreferrer">What the standard says</a></li>`;
}

function caseRows({ id, cells }: Row, spec: unknown): Markup {
  const feature = featureOf(id);
  return markup`<tbody data-case="${id}"><tr><th scope="row"><details><summary><b>${feature}</b>${id.slice(feature.length)}</summary></details></th>${cells.map(cell)}</tr>
<tr class="notes"><td colspan="${cells.length + 1}"><ul>${notesOn(cells)}${specLink(spec)}</ul></td></tr></tbody>\n`;
}

/** Every case down, one API after another, and every engine across; with its filters and legend. */
export function grid(results: Results, verdict: Verdict): Markup {
  const columns = columnsOf(results);
  const sections = sectionsOf(results, verdict);
  const used = new Set(
    sections.flatMap(({ rows }) => rows.flatMap(({ cells }) => cells.map(({ mark }) => mark))),
  );
  const bodies = sections.map(
    ({
      title,
      rows,
    }) => markup`<tbody class="section"><tr><th colspan="${columns.length + 1}"><h3>${title}</h3></th></tr></tbody>
${rows.map((row) => caseRows(row, results.specs?.[row.id]))}`,
  );
  return markup`${filters(columns)}
<p class="legend">${EVERY_MARK.filter((mark) => used.has(mark)).map(badge)}<span>Open a row for the reasons and values.</span></p>
<table class="grid">
<thead><tr><th scope="col">Case</th>${columns.map(heading)}</tr></thead>
${bodies}</table>`;
}
