import { profileTitles, type ProfileName } from '../../profiles/index.ts';
import type { Results } from '../results.ts';
import { markdownText } from '../escape.ts';
import type { Expectations } from '../expectations/format.ts';
import { headlineOf } from '../expectations/wording.ts';
import { judge, type Finding } from '../expectations/judge.ts';
import { groupBy } from '../group-by.ts';
import { markdownTable } from '../markdown-table.ts';
import { inOrder } from '../order.ts';
import { featureOf, labelOf, targetsOf, type Target } from '../targets.ts';
import { TOTALS_HEAD, totalsRow } from '../totals.ts';
import { featuresMended, featuresPassing, featureTable } from './features.ts';

const INTRODUCTION = `This page is generated from a run of the [conformance matrix](conformance.md), natively and with \`dist/blobwright.es5.js\` loaded. A skipped case is one that the engine cannot host, or that tests Blobwright's own API in a native run; it never counts as a pass. To renew the page:

\`\`\`sh
npx blobwright run
node conformance/report/support/main.mjs blobwright-report/results.json
\`\`\``;

const LEGEND = `In the tables of features, **yes** means that every case that ran passes with Blobwright loaded, **mended** that some of them fail without it, **partly** and **no** that some or all are [known failures](#known-failures), and **–** that all were skipped. Where not all passed, a fraction says how many did.`;

const EMULATION = `**None of these browsers was run.** Each is a [profile](reports.md#profiles): today's Chromium, made to show the absences and defects that are on record for that browser. A pass here says nothing about defects that are not on record. To test the real browser, open \`npx blobwright serve\` in it.`;

function listOf(names: string[]): string {
  return [...new Set(names)].map(markdownText).join(', ');
}

function titleOf({ profile }: Target): string {
  return profileTitles[profile as ProfileName] ?? profile;
}

function emulatedRow(target: Target): string[] {
  const [, , ...totals] = totalsRow(target);
  return [target.profile!, titleOf(target), ...totals];
}

/** What only an emulation has exercised. */
function neverReal(real: Target[], emulated: Target[]): string[] {
  const onlyEmulated = (featuresOf: (targets: Target[]) => string[]): string =>
    listOf(featuresOf(emulated).filter((feature) => !featuresOf(real).includes(feature)));
  const browsers = emulated.filter(({ profile }) => profile !== 'no-file-api').map(titleOf);
  const [passing, mended] = [featuresPassing, featuresMended].map(onlyEmulated);
  return [
    `Only emulated: ${listOf(browsers)}.`,
    "The engine `webkit` is not Safari, and none of the matrix's engines runs on a phone.",
    mended &&
      `These features mend a failure only under emulation, never on a real engine: ${mended}.`,
    passing && `These pass no case on any real engine: ${passing}.`,
  ].flatMap((line) => (line ? `- ${line}` : []));
}

function knownFailures(findings: Finding[]): string {
  if (findings.length === 0) return 'There are none.';
  const items = groupBy(findings, ({ reason }) => reason).map((sameReason) => {
    const cases = groupBy(sameReason, ({ id }) => id).map(
      (sameCase) => `\n  - ${markdownText(sameCase[0].id)} on ${listOf(sameCase.map(labelOf))}`,
    );
    // The reasons are our own, and are written in Markdown.
    return `- ${sameReason[0].reason}${cases.join('')}`;
  });
  return items.join('\n');
}

/** The text of docs/support.md. It takes only a whole run that is as expected. */
export function renderSupport(results: Results, expectations: Expectations): string {
  const verdict = judge(results, expectations);
  if (results.shard)
    throw new Error('Cannot write the support page from a shard: merge them first');
  if (!verdict.ok)
    throw new Error(`Cannot write the support page from this run. ${headlineOf(verdict)}`);

  const targets = targetsOf(inOrder(results));
  const real = targets.filter(({ profile }) => !profile);
  const emulated = targets.filter(({ profile }) => profile);
  if (real.length === 0 || emulated.length === 0) {
    throw new Error('Cannot write the support page: it needs a run on engines and on profiles');
  }
  const ids = results.runs.flatMap((run) => run.results.map(({ id }) => id));
  const features = [...new Set(ids.map(featureOf))].sort();
  const table = (head: string[], rows: string[][]): string =>
    markdownTable(
      head,
      rows.map((row) => row.map(markdownText)),
    );

  const blocks = [
    '# Support',
    INTRODUCTION,
    LEGEND,
    '## Real engines',
    table(TOTALS_HEAD, real.map(totalsRow)),
    featureTable(features, real),
    '## Emulated browsers',
    EMULATION,
    table(['Profile', 'Emulates', ...TOTALS_HEAD.slice(2)], emulated.map(emulatedRow)),
    featureTable(features, emulated),
    '## Never run on a real browser',
    neverReal(real, emulated).join('\n'),
    '## Known failures',
    knownFailures(verdict.expectedFailures),
  ];
  return `${blocks.join('\n\n')}\n`;
}
