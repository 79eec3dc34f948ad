import { causeLines } from './cause-lines.ts';
import { headingOf, labelsOf, listed, type Cause } from './causes.ts';
import { markdownText, shortened } from './escape.ts';
import type { Finding, Verdict } from './expectations/judge.ts';
import { headlineOf, titleOf } from './expectations/wording.ts';
import { groupBy } from './group-by.ts';
import { markdownTable } from './markdown-table.ts';
import { remarksOn } from './remarks.ts';
import type { Results } from './results.ts';
import { counted, tablesByApi, tableOf, type Table } from './totals.ts';

// CI systems cap the size of a summary, GitHub's at 1 MiB.
const MAX_CAUSES = 50;
const MAX_ITEMS = 100;
const MAX_TEXT = 600;

const brief = (text: string): string => markdownText(shortened(text, MAX_TEXT));

function upTo(limit: number, blocks: string[]): string[] {
  const more = blocks.length - limit;
  return more > 0 ? [...blocks.slice(0, limit), `${more} more are in index.html.`] : blocks;
}

const bullets = (lines: string[]): string =>
  upTo(MAX_ITEMS, lines)
    .map((line) => `- ${brief(line)}`)
    .join('\n');

/** No line can close the code block, since each starts with a label, a bar or the caret. */
function entry(cause: Cause): string {
  const lines = causeLines(cause).map((line) => line.slice(2));
  return `## ${brief(headingOf(cause))}\n\n\`\`\`text\n${lines.join('\n')}\n\`\`\``;
}

const table = ({ head, rows }: Table): string =>
  markdownTable(
    head,
    rows.map((row) => row.map(markdownText)),
  );

function folded(title: string, blocks: string[]): string[] {
  return blocks.length > 0 ? [`<details><summary>${title}</summary>`, ...blocks, '</details>'] : [];
}

function knownFailures(findings: Finding[]): string[] {
  const lines = groupBy(findings, ({ reason, harm }) => [reason, harm]).map((group) => {
    const [{ reason, harm }] = group;
    const cases = counted(new Set(group.map(({ id }) => id)).size, 'case');
    return `${harm ? 'Harm: ' : ''}${cases} on ${listed(labelsOf(group))}: ${reason}`;
  });
  return lines.length > 0 ? [bullets(lines)] : [];
}

/** The content of `summary.md`: the verdict, its causes, and the table. */
export function renderSummary(results: Results, verdict: Verdict, causes: Cause[]): string {
  const blocks = [
    `# ${titleOf(results)}`,
    `**${headlineOf(verdict)}**`,
    ...upTo(MAX_CAUSES, causes.map(entry)),
    '## Engines',
    table(tableOf(results, verdict)),
    ...remarksOn(results).flatMap(({ title, lines }) => [`## ${title}`, bullets(lines)]),
    ...folded('Known failures', knownFailures(verdict.expectedFailures)),
    ...folded('Native and polyfilled totals of each API', tablesByApi(results).map(table)),
  ];
  return `${blocks.join('\n\n')}\n`;
}
