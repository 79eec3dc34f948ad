import type { Results } from './results.ts';
import { markdownText } from './escape.ts';
import { factsOf, headlineOf } from './expectations/format-verdict.ts';
import type { Finding, Verdict } from './expectations/judge.ts';
import { markdownTable } from './markdown-table.ts';
import { labelOf, targetsOf } from './targets.ts';
import { TOTALS_HEAD, totalsRow } from './totals.ts';

// CI systems cap the size of a summary, GitHub's at 1 MiB.
const MAX_ITEMS = 100;
const MAX_TEXT = 300;

function brief(text: string): string {
  const characters = [...text];
  const isLong = characters.length > MAX_TEXT;
  return markdownText(isLong ? `${characters.slice(0, MAX_TEXT).join('')}…` : text);
}

function describe(finding: Finding): string {
  const facts = factsOf(finding).map(([label, text]) => `\n  - ${label}: ${brief(text)}`);
  return `On ${brief(labelOf(finding))}: ${brief(finding.id)}${facts.join('')}`;
}

const isHarm = ({ harm }: Finding): boolean => !!harm;
const isNoHarm = ({ harm }: Finding): boolean => !harm;

function section(title: string, items: string[]): string[] {
  if (items.length === 0) return [];
  const shown = items.slice(0, MAX_ITEMS);
  if (items.length > MAX_ITEMS) shown.push(`${items.length - MAX_ITEMS} more are in index.html.`);
  return [`## ${title}`, shown.map((item) => `- ${item}`).join('\n')];
}

/** The content of `summary.md`: the verdict, the totals, and what needs a look. */
export function renderSummary(results: Results, verdict: Verdict): string {
  const { shard } = results;
  const { unexpectedFailures, expectedFailures } = verdict;
  const totals = targetsOf(results).map((target) => totalsRow(target).map(markdownText));
  const broken = verdict.brokenRuns.map(
    (run) => `On ${brief(labelOf(run))}, ${run.mode}: ${brief(run.error!)}`,
  );
  const blocks = [
    `# File API conformance${shard ? `, shard ${shard.index}/${shard.count}` : ''}`,
    `**${headlineOf(verdict)}**`,
    markdownTable(TOTALS_HEAD, totals),
    ...section('Runs that did not finish', broken),
    ...section('Harm', unexpectedFailures.filter(isHarm).map(describe)),
    ...section('Unexpected failures', unexpectedFailures.filter(isNoHarm).map(describe)),
    ...section('Unexpected passes', verdict.unexpectedPasses.map(describe)),
    ...section('Known harm', expectedFailures.filter(isHarm).map(describe)),
    ...section('Known failures', expectedFailures.filter(isNoHarm).map(describe)),
  ];
  return `${blocks.join('\n\n')}\n`;
}
