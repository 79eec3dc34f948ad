import { causeLines } from './cause-lines.ts';
import { causesOf, headingOf, labelsOf, listed, type Cause, type Rerun } from './causes.ts';
import { inColumns } from './columns.ts';
import { oneLine, shortened } from './escape.ts';
import { judgeByDefault, type Finding, type Verdict } from './expectations/judge.ts';
import { headlineOf } from './expectations/wording.ts';
import { groupBy } from './group-by.ts';
import { markHarm } from './harm.ts';
import { inOrder } from './order.ts';
import { remarksOn } from './remarks.ts';
import type { Results } from './results.ts';
import { featureOf, labelOf } from './places.ts';
import { counted, tablesByApi, tableOf, type Table } from './totals.ts';

/** With more causes than this, only the first few are printed in full. */
const MAX_CAUSES = 10;
const FIRST_FEW = 3;
const MAX_PLACES = 3;
const MAX_EXAMPLE = 110;
const MAX_REMARKS = 20;

/** The lines of one paragraph. */
type Lines = string[];

const textOf = (paragraphs: Lines[]): string =>
  paragraphs.map((lines) => lines.map(oneLine).join('\n')).join('\n\n');

function tableLines({ head, rows }: Table): Lines {
  const cells = rows.map((row) => row.map(oneLine));
  return inColumns(head, cells).map((row) => row.join('  ').trimEnd());
}

/** A table with a row for each engine and profile, and the remarks that go with it. */
export function formatTotals(results: Results, verdict = judgeByDefault(results)): string {
  const ordered = inOrder(markHarm(results));
  const remarks = remarksOn(ordered).map(({ title, lines }) => [
    `${title}:`,
    ...lines.slice(0, MAX_REMARKS).map((line) => `  - ${line}`),
    ...(lines.length > MAX_REMARKS
      ? [`  ${lines.length - MAX_REMARKS} more are in the report.`]
      : []),
  ]);
  return textOf([tableLines(tableOf(ordered, verdict)), ...remarks]);
}

/** Each result on a line of its own, then the totals of each API. */
export function formatEveryResult(results: Results): string {
  const ordered = inOrder(markHarm(results));
  const runs = ordered.runs.map((run) => [
    `${labelOf(run)}, ${run.mode}`,
    ...run.results.map(({ id, status, harm, message, expected, actual }) => {
      const sides = expected === undefined ? '' : ` (expected ${expected}, got ${actual})`;
      return `  ${status} ${id}${harm ? ' (harm)' : ''}${message ? `: ${message}` : ''}${sides}`;
    }),
  ]);
  return textOf([...runs, ...tablesByApi(ordered).map(tableLines)]);
}

/** How many findings a feature has and where, with the first of them as an example. */
function featureLines(findings: [Finding, ...Finding[]]): Lines {
  const [{ id, message = 'an unexpected pass' }] = findings;
  const harm = findings.filter((finding) => finding.harm).length;
  const feature = featureOf(id);
  const count = `${findings.length}${harm > 0 ? ` (${harm} harm)` : ''}`;
  return [
    `  ${feature}: ${count} on ${listed(labelsOf(findings), MAX_PLACES)}`,
    `    | ${shortened(`${id.slice(feature.length + 1)}: ${message}`, MAX_EXAMPLE)}`,
  ];
}

function byFeature(causes: Cause[]): Lines {
  const findings = causes.flatMap((cause) => cause.findings);
  return [
    `${counted(causes.length, 'more cause')}, by feature. The report has each in full.`,
    ...groupBy(findings, ({ id }) => featureOf(id)).flatMap(featureLines),
  ];
}

/** The verdict, then each cause of what is unexpected. */
export function formatVerdict(verdict: Verdict, rerun: Rerun): string {
  const causes = causesOf(verdict, rerun);
  const broken = causes.filter(({ findings }) => findings.length === 0).length;
  const inFull = broken + (causes.length - broken > MAX_CAUSES ? FIRST_FEW : MAX_CAUSES);
  return textOf([
    [headlineOf(verdict)],
    ...causes.slice(0, inFull).map((cause) => [headingOf(cause), ...causeLines(cause)]),
    ...(causes.length > inFull ? [byFeature(causes.slice(inFull))] : []),
  ]);
}
