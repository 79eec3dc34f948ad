import { API_TITLES, partsOf, type Part } from './apis.ts';
import { inColumns } from './columns.ts';
import { oneLine, shortened } from './escape.ts';
import type { Finding, Verdict } from './expectations/judge.ts';
import { factsOf, failureCount, headlineOf, passCount } from './expectations/wording.ts';
import { groupBy } from './group-by.ts';
import { markHarm } from './harm.ts';
import { compareText, inOrder } from './order.ts';
import type { Results } from './results.ts';
import { featureOf, labelOf, targetsOf } from './targets.ts';
import { TOTALS_HEAD, totalsRow } from './totals.ts';

/** More findings of one kind than this are grouped by feature. */
const MAX_LISTED = 10;
const MAX_PLACES = 3;
const MAX_EXAMPLE = 110;

/** The lines of one paragraph. */
type Lines = string[];

const textOf = (paragraphs: Lines[]): string =>
  paragraphs.map((lines) => lines.map(oneLine).join('\n')).join('\n\n');

function tableOf(part: Part): Lines {
  const head = TOTALS_HEAD.with(0, API_TITLES[part.api]);
  const rows = targetsOf(part).map((target) => totalsRow(target).map(oneLine));
  return inColumns(head, rows).map((row) => row.join('  ').trimEnd());
}

/** The totals of each engine and profile, in a table for each API. */
export function formatTotals(results: Results): string {
  return textOf(partsOf(inOrder(markHarm(results))).map(tableOf));
}

/** Each result on a line of its own. */
export function formatEveryResult(results: Results): string {
  return textOf(
    markHarm(results).runs.map((run) => [
      `${labelOf(run)}, ${run.mode}`,
      ...run.results.map(({ id, status, harm, message, expected, actual }) => {
        const sides = expected === undefined ? '' : ` (expected ${expected}, got ${actual})`;
        return `  ${status} ${id}${harm ? ' (harm)' : ''}${message ? `: ${message}` : ''}${sides}`;
      }),
    ]),
  );
}

function placesOf(findings: Finding[]): string {
  const labels = [...new Set(findings.map(labelOf))];
  const more = labels.length - MAX_PLACES;
  return labels.slice(0, MAX_PLACES).join(', ') + (more > 0 ? ` and ${more} more` : '');
}

/** How many findings a feature has and where, with one of them as an example, harm if there is any. */
function featureLines(findings: [Finding, ...Finding[]]): Lines {
  const harm = findings.filter((finding) => finding.harm);
  const { id, message } = harm[0] ?? findings[0];
  const feature = featureOf(id);
  const count = `${findings.length}${harm.length > 0 ? ` (${harm.length} harm)` : ''}`;
  const example = id.slice(feature.length + 1) + (message ? `: ${message}` : '');
  return [
    `  ${feature}: ${count} on ${placesOf(findings)}`,
    `      ${shortened(example, MAX_EXAMPLE)}`,
  ];
}

function byFeature(findings: Finding[], count: (findings: Finding[]) => string): Lines[] {
  return groupBy(findings, ({ api }) => api).map((ofApi) => {
    const sorted = ofApi.toSorted((a, b) => compareText(a.id, b.id));
    return [
      `${API_TITLES[ofApi[0].api]}: ${count(ofApi)}`,
      ...groupBy(sorted, ({ id }) => featureOf(id)).flatMap(featureLines),
    ];
  });
}

/** Says what is not as expected: a few findings each with its command, and many by feature. */
export function formatVerdict(
  verdict: Verdict,
  rerunCommand: (finding: Finding) => string,
): string {
  const describe = (title: string, finding: Finding): Lines => [
    `${title}: ${finding.id} on ${labelOf(finding)}`,
    ...factsOf(finding).map(([label, text]) => `  ${label}: ${text}`),
    `  run it again: ${rerunCommand(finding)}`,
  ];
  function list(title: string, findings: Finding[], count: (some: Finding[]) => string): Lines[] {
    if (findings.length <= MAX_LISTED) return findings.map((finding) => describe(title, finding));
    const example = findings.find(({ harm }) => harm) ?? findings[0]!;
    return [
      ...byFeature(findings, count),
      [
        'The report has each of these with its values, and --verbose prints them all.',
        `  To run one again: ${rerunCommand(example)}`,
      ],
    ];
  }
  return textOf([
    ...list('Unexpected failure', verdict.unexpectedFailures, (some) =>
      failureCount(some, 'unexpected'),
    ),
    ...list('Unexpected pass', verdict.unexpectedPasses, passCount),
    ...verdict.brokenRuns.map((run) => [
      `Did not finish: ${labelOf(run)}, ${run.mode}`,
      ...run.error!.split('\n').map((line) => `  | ${line}`),
    ]),
    [headlineOf(verdict)],
  ]);
}
