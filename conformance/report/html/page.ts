import { createHash } from 'node:crypto';
import type { Results } from '../results.ts';
import { markup, type Markup } from '../escape.ts';
import { headlineOf } from '../expectations/format-verdict.ts';
import type { Verdict } from '../expectations/judge.ts';
import { labelOf, targetsOf, type Target } from '../targets.ts';
import { counted } from '../totals.ts';
import { matrix } from './matrix.ts';
import { badge } from './notes.ts';
import { MARKS, rowsOf, type Mark, type Row } from './rows.ts';
import { SCRIPT } from './script.ts';
import { STYLE } from './style.ts';

/** The choices of the filter, each with the selector of the cells that it looks for. */
const VIEWS = {
  'All behaviours': 'td',
  'Not as expected': 'td.harm, td.unexpected-failure, td.unexpected-pass',
  'Harmed by the polyfills': 'td.harm, td.expected-harm',
  'Failing with the polyfills':
    'td.harm, td.expected-harm, td.unexpected-failure, td.expected-failure',
  'Mended by the polyfills': 'td.mended',
  'Failing natively': 'td.fail',
  Skipped: 'td.skip',
};

function allow(source: string): string {
  return `'sha256-${createHash('sha256').update(source).digest('base64')}'`;
}

function scopeOf({ shard }: Results, targets: Target[], rows: Row[]): string {
  const emulated = targets.filter(({ profile }) => profile).length;
  const mended = rows.flatMap(({ cells }) => cells).filter(({ mark }) => mark === 'mended').length;
  return [
    ...(shard ? [`shard ${shard.index}/${shard.count}`] : []),
    counted(rows.length, 'behaviour'),
    counted(targets.length - emulated, 'real engine'),
    counted(emulated, 'emulated browser'),
    `${counted(mended, 'failure')} mended`,
  ].join(' · ');
}

function header(scope: string, verdict: Verdict): Markup {
  const broken = verdict.brokenRuns.map(
    (run) => markup`<li><b>${labelOf(run)}, ${run.mode}:</b> ${run.error}</li>`,
  );
  const views = Object.entries(VIEWS).map(
    ([title, selector]) => markup`<option value="${selector}">${title}</option>`,
  );
  return markup`<header>
<div><h1>File API conformance</h1><strong class="verdict${verdict.ok && ' ok'}">${headlineOf(verdict)}</strong><span class="scope">${scope}</span></div>
${broken.length > 0 && markup`<ul class="broken">${broken}</ul>`}
<form hidden><input name="text" type="search" placeholder="Filter by name" aria-label="Filter by name"><select name="show" aria-label="Filter by result">${views}</select><output name="count"></output></form>
<p class="legend">${(Object.keys(MARKS) as Mark[]).map(badge)}<span>Open a row for the reasons and values.</span></p>
</header>`;
}

/** The content of `index.html`, which loads nothing else. */
export function renderPage(results: Results, verdict: Verdict): string {
  const targets = targetsOf(results);
  const rows = rowsOf(targets, verdict);
  return markup`<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src ${allow(STYLE)}; script-src ${allow(SCRIPT)}">
<title>File API conformance · Blobwright</title>
<style>${{ source: STYLE }}</style>
${header(scopeOf(results, targets, rows), verdict)}
<main>${matrix(targets, rows, results.specs)}</main>
<script>${{ source: SCRIPT }}</script>
</html>\n`.source;
}
