import { createHash } from 'node:crypto';
import { causesOf, listed, type Cause } from '../causes.ts';
import { markup, type Markup } from '../escape.ts';
import type { Verdict } from '../expectations/judge.ts';
import { headlineOf, titleOf } from '../expectations/wording.ts';
import { groupBy } from '../group-by.ts';
import type { Place } from '../places.ts';
import { remarksOn, type Remark } from '../remarks.ts';
import type { Results } from '../results.ts';
import { counted, tablesByApi, tableOf, type Table } from '../totals.ts';
import { grid } from './grid.ts';
import { factList } from './notes.ts';
import { columnsOf } from './rows.ts';
import { SCRIPT } from './script.ts';
import { STYLE } from './style.ts';

/** Further causes are folded, so that the table stays within reach. */
const MAX_CAUSES = 10;

function allow(source: string): string {
  return `'sha256-${createHash('sha256').update(source).digest('base64')}'`;
}

function kindOf({ engine, profile }: Place): string {
  if (profile) return 'emulated browser';
  return /^(jsdom|happy-dom)/.test(engine) ? 'simulated DOM' : 'real engine';
}

function scopeOf(results: Results): string {
  const kinds = groupBy(columnsOf(results), kindOf);
  const places = kinds.map((group) => counted(group.length, kindOf(group[0])));
  const ids = new Set(results.runs.flatMap((run) => run.results.map(({ id }) => id)));
  return `${counted(ids.size, 'case')} on ${new Intl.ListFormat('en-GB').format(places)}`;
}

function entry({ title, ids, places, facts, command }: Cause): Markup {
  const all = [
    { label: 'on', text: listed(places) },
    ...(ids.length > 1 ? [{ label: 'cases', text: listed(ids) }] : []),
    ...facts,
    ...(command ? [{ label: 'run it again', text: command }] : []),
  ];
  return markup`<article><h2>${title}${ids.length > 0 && `: ${listed(ids, 1)}`}</h2>${factList(all)}</article>\n`;
}

function table({ head, rows }: Table): Markup {
  const cell = (text: string, column: number): Markup => {
    if (column === 0) return markup`<th scope="row">${text}</th>`;
    if (text === '0') return markup`<td class="zero">0</td>`;
    const isAlarm = ['Harm', 'Unexpected'].includes(head[column]!);
    return isAlarm ? markup`<td class="alarm">${text}</td>` : markup`<td>${text}</td>`;
  };
  return markup`<table class="totals"><thead><tr>${head.map((title) => markup`<th scope="col">${title}</th>`)}</tr></thead>
<tbody>${rows.map((row) => markup`<tr>${row.map(cell)}</tr>\n`)}</tbody></table>\n`;
}

function remark({ title, lines }: Remark): Markup {
  return markup`<h2>${title}</h2><ul>${lines.map((line) => markup`<li>${line}</li>`)}</ul>\n`;
}

function folded(title: string, content: Markup[]): Markup | false {
  return (
    content.length > 0 &&
    markup`<details class="fold"><summary>${title}</summary>${content}</details>\n`
  );
}

/** The content of `index.html`, which loads nothing else. */
export function renderPage(results: Results, verdict: Verdict, causes = causesOf(verdict)): string {
  const entries = causes.map(entry);
  const further = entries.splice(MAX_CAUSES);
  return markup`<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src ${allow(STYLE)}; script-src ${allow(SCRIPT)}">
<title>${titleOf(results)} · Blobwright</title>
<style>${{ source: STYLE }}</style>
<header>
<h1 class="${verdict.ok ? 'ok' : 'not-ok'}">${headlineOf(verdict)}</h1>
<p>${titleOf(results)}: ${scopeOf(results)}</p>
</header>
<main>
${entries}${folded(counted(further.length, 'more cause'), further)}
${table(tableOf(results, verdict))}${remarksOn(results).map(remark)}
${folded('Native and polyfilled totals of each API', tablesByApi(results).map(table))}
${folded('Every case on every engine', [grid(results, verdict)])}</main>
<script>${{ source: SCRIPT }}</script>
</html>\n`.source;
}
