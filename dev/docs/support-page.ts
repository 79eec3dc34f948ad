import { API_TITLES, apiOf } from '../../conformance/report/apis.ts';
import type { Expectations } from '../../conformance/report/expectations/format.ts';
import { judgeByDefault, type Finding } from '../../conformance/report/expectations/judge.ts';
import { headlineOf } from '../../conformance/report/expectations/wording.ts';
import { groupBy } from '../../conformance/report/group-by.ts';
import { markdownTable } from '../../conformance/report/markdown-table.ts';
import { inOrder } from '../../conformance/report/order.ts';
import type { Api, CaseResult, Results } from '../../conformance/report/results.ts';
import { featureOf, nameOf, pairsOf, type Pair } from '../../conformance/report/places.ts';
import { NEEDS } from '../../conformance/plan/needs.ts';
import { browserOf, type Family } from './browsers.ts';

/** A cell names this many features, and counts them where there are more. */
const MAX_NAMED = 3;

const INTRODUCTION = `These tables say what works with the polyfills loaded. "Standard API" is \`Blob\`, \`File\`, \`FileReader\`, object URLs and download links. "Blobwright's API" is \`save\`, \`download\`, the readers and the registry. To see which [features](polyfills.md) a browser needs, run \`npx blobwright polyfills --targets "ie 11"\`.`;

const FAMILIES: Record<Family, [heading: string, note: string]> = {
  current: [
    "Today's browsers",
    'Each of these was run, on Linux. Safari itself and the browsers of phones were not.',
  ],
  old: ['Old browsers that were run', 'Each of these is the real engine.'],
  emulated: [
    'Old browsers that were emulated',
    "**None of these browsers was run.** Each is a [profile](profiles.md): today's Chromium, made to show the absences and defects that are on record for that browser. A pass says nothing about defects that are not on record. To test the real browser, [open the cases in it](conformance.md#any-browser-at-hand).",
  ],
  runtime: ['Runtimes and simulated DOMs', 'What needs a real page is left out here.'],
};

const METHOD = `This page is generated from a run of the [conformance matrix](conformance.md) with \`dist/blobwright.es5.js\` loaded. "Works" means that every case which the engine can host passes. The run's [report](reports.md) has the result of each case, with and without the polyfills. In a clone, these commands make the report and renew this page:

\`\`\`sh
npm start
node dev/docs/main.mjs support
\`\`\``;

const distinct = (names: string[]): string[] => [...new Set(names)];
const featuresOf = (results: CaseResult[]): string[] =>
  distinct(results.map(({ id }) => featureOf(id)));
const inCode = (names: string[]): string => names.map((name) => `\`${name}\``).join(', ');

function answerFor(cases: CaseResult[]): string {
  const ran = cases.filter(({ status }) => status !== 'skip');
  const failed = ran.filter(({ status }) => status === 'fail');
  const features = featuresOf(failed);
  const share = `${ran.length - failed.length} of ${ran.length} cases pass`;
  if (ran.length === 0) return 'Not tested';
  if (cases.some(({ message }) => message === NEEDS['typed-arrays'])) {
    return `Most of it needs typed arrays, which the engine lacks; of the rest, ${share}`;
  }
  if (failed.length === 0) return 'Works';
  if (failed.length === ran.length) return '[Does not work](#limits)';
  if (features.length <= MAX_NAMED) return `Works, with [limits](#limits) in ${inCode(features)}`;
  return `${failed.length * 2 > ran.length ? 'Mostly fails' : 'Partly works'}: ${share} ([limits](#limits))`;
}

function rowOf(target: Pair, results: Results): string[] {
  const casesOf = (api: Api): CaseResult[] =>
    target.polyfilled?.results.filter(({ id }) => apiOf(id, results) === api) ?? [];
  const { title, family } = browserOf(target);
  const own = casesOf('blobwright');
  const unseen = family !== 'runtime' && own.some(({ message }) => message === NEEDS.downloads);
  return [
    title,
    answerFor(casesOf('standard')),
    answerFor(own) + (unseen ? '; downloads are not tested' : ''),
  ];
}

function familyBlocks(family: Family, targets: Pair[], results: Results): string[] {
  const members = targets.filter((target) => browserOf(target).family === family);
  if (members.length === 0) return [];
  const [heading, note] = FAMILIES[family];
  const head = ['Engine', 'Standard API', "Blobwright's API"];
  const rows = members.map((target) => rowOf(target, results));
  return [`## ${heading}`, note, markdownTable(head, rows)];
}

/** The known failures of each API, one row for each reason. */
function limitBlocks(failures: Finding[], targets: Pair[]): string[] {
  if (failures.length === 0) return ['No case fails.'];
  const titleOf = (finding: Finding): string => {
    const { title, family } = browserOf(targets.find((one) => nameOf(one) === nameOf(finding))!);
    return title.replace(/ \(.*|,.*/, '') + (family === 'emulated' ? ' (emulated)' : '');
  };
  function item(sameReason: [Finding, ...Finding[]]): string {
    const features = featuresOf(sameReason);
    const what = features.length > 2 * MAX_NAMED ? `${features.length} features` : inCode(features);
    // The reasons are our own, and are written in Markdown.
    return `- **${distinct(sameReason.map(titleOf)).join(', ')}**: ${what}. ${sameReason[0].reason}`;
  }
  return groupBy(failures, ({ api }) => api).flatMap((ofApi) => [
    `### ${API_TITLES[ofApi[0].api]}`,
    groupBy(ofApi, ({ reason }) => reason)
      .map(item)
      .join('\n'),
  ]);
}

/** The features whose polyfill no real engine has needed. */
function onlyEmulated(targets: Pair[]): string[] {
  const patchedOn = (some: Pair[]): string[] =>
    distinct(some.flatMap(({ polyfilled }) => polyfilled?.installation?.patched ?? []));
  const real = patchedOn(targets.filter(({ profile }) => !profile));
  const never = patchedOn(targets).filter((feature) => !real.includes(feature));
  if (never.length === 0) return [];
  return [`No real engine here needs ${inCode(never)}, so that has run only under emulation.`];
}

/** The text of docs/support.md. It takes only a whole run that is as expected. */
export function renderSupport(results: Results, shipped?: Expectations): string {
  const refusal = 'Cannot write the support page';
  const verdict = judgeByDefault(results, shipped);
  const targets = pairsOf(inOrder(results));
  if (results.shard) throw new Error(`${refusal} from a shard: merge them first`);
  if (!verdict.ok) throw new Error(`${refusal} from this run. ${headlineOf(verdict)}`);
  if (new Set(targets.map(({ profile }) => !profile)).size < 2) {
    throw new Error(`${refusal}: it needs a run on engines and on profiles`);
  }

  const families = Object.keys(FAMILIES) as Family[];
  const blocks = [
    '# Support',
    INTRODUCTION,
    ...families.flatMap((family) => familyBlocks(family, targets, results)),
    '## Limits',
    'These fail with the polyfills too. The polyfills broke none of them.',
    ...limitBlocks(verdict.expectedFailures, targets),
    '## How this was found',
    METHOD,
    ...onlyEmulated(targets),
  ];
  return `${blocks.join('\n\n')}\n`;
}
