import { API_TITLES, partsOf, type Part } from './apis.ts';
import { markdownText, shortened } from './escape.ts';
import { factsOf, headlineOf } from './expectations/wording.ts';
import type { Finding, Verdict } from './expectations/judge.ts';
import { groupBy } from './group-by.ts';
import { markdownTable } from './markdown-table.ts';
import type { Results, Run } from './results.ts';
import { labelOf, targetsOf } from './targets.ts';
import { TOTALS_HEAD, totalsRow } from './totals.ts';

// CI systems cap the size of a summary, GitHub's at 1 MiB.
const MAX_ITEMS = 100;
const MAX_TEXT = 300;

const brief = (text: string): string => markdownText(shortened(text, MAX_TEXT));

function describe(finding: Finding): string {
  const facts = factsOf(finding).map(([label, text]) => `\n  - ${label}: ${brief(text)}`);
  return `- On ${brief(labelOf(finding))}: ${brief(finding.id)}${facts.join('')}`;
}

function totals(part: Part): string[] {
  const rows = targetsOf(part).map((target) => totalsRow(target).map(markdownText));
  return [`## ${API_TITLES[part.api]}`, markdownTable(TOTALS_HEAD, rows)];
}

function brokenRuns(runs: Run[]): string[] {
  const items = runs.map((run) => `- On ${brief(labelOf(run))}, ${run.mode}: ${brief(run.error!)}`);
  return items.length > 0 ? ['## Runs that did not finish', items.join('\n')] : [];
}

function section(title: string, findings: Finding[]): string[] {
  if (findings.length === 0) return [];
  const lists = groupBy(findings.slice(0, MAX_ITEMS), ({ api }) => api).flatMap((ofApi) => [
    `### ${API_TITLES[ofApi[0].api]}`,
    ofApi.map(describe).join('\n'),
  ]);
  const more = findings.length - MAX_ITEMS;
  return [`## ${title}`, ...lists, ...(more > 0 ? [`${more} more are in index.html.`] : [])];
}

const isHarm = ({ harm }: Finding): boolean => !!harm;
const isNoHarm = ({ harm }: Finding): boolean => !harm;

/** The content of `summary.md`: the verdict, the totals, and what needs a look. */
export function renderSummary(results: Results, verdict: Verdict): string {
  const { shard } = results;
  const { unexpectedFailures, expectedFailures } = verdict;
  const blocks = [
    `# File API conformance${shard ? `, shard ${shard.index}/${shard.count}` : ''}`,
    `**${headlineOf(verdict)}**`,
    ...partsOf(results).flatMap(totals),
    ...brokenRuns(verdict.brokenRuns),
    ...section('Harm', unexpectedFailures.filter(isHarm)),
    ...section('Unexpected failures', unexpectedFailures.filter(isNoHarm)),
    ...section('Unexpected passes', verdict.unexpectedPasses),
    ...section('Known harm', expectedFailures.filter(isHarm)),
    ...section('Known failures', expectedFailures.filter(isNoHarm)),
  ];
  return `${blocks.join('\n\n')}\n`;
}
