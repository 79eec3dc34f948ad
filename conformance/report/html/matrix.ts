import type { Results, Run } from '../results.ts';
import { markup, type Markup } from '../escape.ts';
import { featureOf, MODES, nameOf, withStatus, type Target } from '../targets.ts';
import { totalsOf } from '../totals.ts';
import { notesOn } from './notes.ts';
import { MARKS, type Cell, type Row, type Section } from './rows.ts';

function targetHeading(target: Target): Markup {
  const { engine, engineVersion, profile } = target;
  const note = profile ? 'emulated' : engineVersion.split('.', 2).join('.');
  return markup`<th colspan="2" scope="colgroup" class="${profile ? 'emulated' : 'real'}" title="${engine} ${engineVersion}">${nameOf(target)}<small>${note}</small></th>`;
}

function failureCount(run: Run | undefined): Markup {
  const count = !run || run.error ? '?' : withStatus(run, 'fail').length;
  return markup`<td title="${totalsOf(run)}">${count}</td>`;
}

function head(targets: Target[]): Markup {
  const modes = markup`<th scope="col" abbr="native">N</th><th scope="col" abbr="polyfilled">P</th>`;
  return markup`<thead>
<tr><th scope="col">Behaviour</th>${targets.map(targetHeading)}</tr>
<tr><th scope="row">N: native, P: polyfilled</th>${targets.map(() => modes)}</tr>
</thead>`;
}

function cell({ mark }: Cell): Markup {
  const [glyph, words] = MARKS[mark];
  return markup`<td class="${mark}" title="${words}">${glyph}</td>`;
}

/** A case may come from anybody, so its link counts only if it leads to a web page. */
function specLink(url: unknown): Markup | false {
  const isWeb = typeof url === 'string' && /^https?:\/\//i.test(url);
  return isWeb && markup`<a href="${url}" rel="noreferrer">spec</a>`;
}

function caseRows(row: Row, spec: unknown): Markup {
  const { id, cells } = row;
  const feature = featureOf(id);
  return markup`<tbody data-case="${id}"><tr><th scope="row"><div><details><summary><b>${feature}</b>${id.slice(feature.length)}</summary></details>${specLink(spec)}</div></th>${cells.map(cell)}</tr>
<tr class="notes"><td colspan="${cells.length + 1}">${notesOn(cells)}</td></tr></tbody>\n`;
}

function sectionRows({ title, targets, rows }: Section, specs: Results['specs'] = {}): Markup {
  const counts = targets.map((target) => MODES.map((mode) => failureCount(target[mode])));
  return markup`<tbody class="section"><tr><th scope="row"><div><h2>${title}</h2>failures:</div></th>${counts}</tr></tbody>
${rows.map((row) => caseRows(row, specs[row.id]))}`;
}

/** Behaviours down, one API after another; engines across, native beside polyfilled. */
export function matrix(targets: Target[], sections: Section[], specs: Results['specs']): Markup {
  return markup`<table>
<colgroup></colgroup>${targets.map(() => markup`<colgroup span="2"></colgroup>`)}
${head(targets)}
${sections.map((section) => sectionRows(section, specs))}</table>`;
}
