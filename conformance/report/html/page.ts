import { createHash } from 'node:crypto';
import type { Results } from '../results.ts';
import { markup, type Markup } from '../escape.ts';
import { headlineOf } from '../expectations/wording.ts';
import type { Verdict } from '../expectations/judge.ts';
import { labelOf, targetsOf, type Target } from '../targets.ts';
import { counted } from '../totals.ts';
import { matrix } from './matrix.ts';
import { badge } from './notes.ts';
import { MARKS, sectionsOf, type Mark, type Section } from './rows.ts';
import { SCRIPT } from './script.ts';
import { STYLE } from './style.ts';

const EVERY_MARK = Object.keys(MARKS) as Mark[];
const HARMED: Mark[] = ['harm', 'expected-harm'];
const FAILING: Mark[] = [...HARMED, 'unexpected-failure', 'expected-failure'];

/** The choices of the filter, each with the marks that it looks for. */
const VIEWS: Record<string, Mark[]> = {
  'All behaviours': EVERY_MARK,
  'Not as expected': ['harm', 'unexpected-failure', 'unexpected-pass'],
  'Harmed by the polyfills': HARMED,
  'Failing with the polyfills': FAILING,
  'Mended by the polyfills': ['mended'],
  'Failing natively': ['fail'],
  Skipped: ['skip'],
};

const selectorOf = (marks: Mark[]): string => marks.map((mark) => `td.${mark}`).join();

function allow(source: string): string {
  return `'sha256-${createHash('sha256').update(source).digest('base64')}'`;
}

function scopeOf({ shard }: Results, targets: Target[]): string {
  const emulated = targets.filter(({ profile }) => profile).length;
  return [
    ...(shard ? [`shard ${shard.index}/${shard.count}`] : []),
    counted(targets.length - emulated, 'real engine'),
    counted(emulated, 'emulated browser'),
  ].join(' · ');
}

/** What the polyfills do to one API, over all targets. */
function tally({ title, rows }: Section): Markup {
  const marks = rows.flatMap(({ cells }) => cells.map(({ mark }) => mark));
  const count = (wanted: Mark[]): number => marks.filter((mark) => wanted.includes(mark)).length;
  const figures = [
    `${count(['mended'])} mended`,
    `${count(FAILING)} failing`,
    `${count(HARMED)} harmed`,
  ];
  return markup`<li><b>${title}</b> ${counted(rows.length, 'behaviour')}<br>Results with the polyfills: ${figures.join(', ')}</li>`;
}

function header(scope: string, sections: Section[], verdict: Verdict): Markup {
  const broken = verdict.brokenRuns.map(
    (run) => markup`<li><b>${labelOf(run)}, ${run.mode}:</b> ${run.error}</li>`,
  );
  const views = Object.entries(VIEWS).map(
    ([title, marks]) => markup`<option value="${selectorOf(marks)}">${title}</option>`,
  );
  return markup`<header>
<div><h1>File API conformance</h1><strong class="verdict${verdict.ok && ' ok'}">${headlineOf(verdict)}</strong><span class="scope">${scope}</span></div>
${broken.length > 0 && markup`<ul class="broken">${broken}</ul>`}
<ul class="tallies">${sections.map(tally)}</ul>
<form hidden><input name="text" type="search" placeholder="Filter by name" aria-label="Filter by name"><select name="show" aria-label="Filter by result">${views}</select><output name="count"></output></form>
<p class="legend">${EVERY_MARK.map(badge)}<span>Open a row for the reasons and values.</span></p>
</header>`;
}

/** The content of `index.html`, which loads nothing else. */
export function renderPage(results: Results, verdict: Verdict): string {
  const targets = targetsOf(results);
  const sections = sectionsOf(results, verdict);
  return markup`<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src ${allow(STYLE)}; script-src ${allow(SCRIPT)}">
<title>File API conformance · Blobwright</title>
<style>${{ source: STYLE }}</style>
${header(scopeOf(results, targets), sections, verdict)}
<main>${matrix(targets, sections, results.specs)}</main>
<script>${{ source: SCRIPT }}</script>
</html>\n`.source;
}
