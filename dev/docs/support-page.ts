import { API_TITLES, apiByName, apiOf } from '../../conformance/report/apis.ts';
import type { Expectations } from '../../conformance/report/expectations/format.ts';
import { judgeByDefault, type Finding } from '../../conformance/report/expectations/judge.ts';
import { headlineOf } from '../../conformance/report/expectations/wording.ts';
import { groupBy } from '../../conformance/report/group-by.ts';
import { markdownTable } from '../../conformance/report/markdown-table.ts';
import { inOrder } from '../../conformance/report/order.ts';
import type { Api, CaseResult, Results } from '../../conformance/report/results.ts';
import { featureOf, nameOf, targetsOf, type Target } from '../../conformance/report/targets.ts';
import { NEEDS } from '../../conformance/runner/suites/needs.ts';
import { browserOf, type Family } from './browsers.ts';

/** A cell names this many features, and counts them where there are more. */
const MAX_NAMED = 3;

const INTRODUCTION = `Find your browser below to see whether Blobwright works there, and what you must load. If you support several browsers, load what the oldest of them needs: each polyfill is installed only where the engine lacks the feature or gets it wrong.

| Entry | With a bundler | With a script tag |
| --- | --- | --- |
| \`auto\` | \`import 'blobwright/auto'\` | \`dist/blobwright.js\` |
| \`es5\` | \`import 'blobwright/es5'\`, which adds Promise, streams and \`blob.xhr\` to \`auto\` | \`dist/blobwright.es5.js\` |
| \`testing\` | \`import 'blobwright/testing'\`, which fits \`auto\` to a simulated DOM | |

The column "Standard API" is about \`Blob\`, \`File\`, \`FileReader\`, object URLs and download links, with the polyfills loaded. "Blobwright's API" is about \`save\`, \`download\`, the readers, the registry and the rest. Code that calls a [retired API](retired.md), such as \`msSaveBlob\`, also needs \`blobwright/retired\`. [Polyfills](polyfills.md) explains each feature's id.`;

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

/** What to load, and what it changes in that browser. */
function loadCells(target: Target): [string, string] {
  const patched = target.polyfilled?.installation?.patched;
  const standard = patched?.filter((feature) => apiByName(feature) === 'standard');
  const { entry: usual } = browserOf(target);
  // This is the one standard feature that `auto` leaves out.
  const entry = usual === 'auto' && patched?.includes('blob.xhr') ? 'es5' : usual;
  if (!standard) return [inCode([entry]), 'not known'];
  if (standard.length === 0 && entry === 'auto') return ['nothing', 'nothing'];
  const mends = standard.length > MAX_NAMED ? `${standard.length} features` : inCode(standard);
  return [inCode([entry]), mends || 'nothing'];
}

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

function rowOf(target: Target, results: Results): string[] {
  const casesOf = (api: Api): CaseResult[] =>
    target.polyfilled?.results.filter(({ id }) => apiOf(id, results) === api) ?? [];
  const { title, family } = browserOf(target);
  const own = casesOf('blobwright');
  const unseen = family !== 'runtime' && own.some(({ message }) => message === NEEDS.downloads);
  return [
    title,
    ...loadCells(target),
    answerFor(casesOf('standard')),
    answerFor(own) + (unseen ? '; downloads are not tested' : ''),
  ];
}

function familyBlocks(family: Family, targets: Target[], results: Results): string[] {
  const members = targets.filter((target) => browserOf(target).family === family);
  if (members.length === 0) return [];
  const [heading, note] = FAMILIES[family];
  const head = ['Engine', 'Load', 'Which mends', 'Standard API', "Blobwright's API"];
  const rows = members.map((target) => rowOf(target, results));
  return [`## ${heading}`, note, markdownTable(head, rows)];
}

/** The known failures of each API, one row for each reason. */
function limitBlocks(failures: Finding[], targets: Target[]): string[] {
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
function onlyEmulated(targets: Target[]): string[] {
  const patchedOn = (some: Target[]): string[] =>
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
  const targets = targetsOf(inOrder(results));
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
    'These are the things that fail even with the polyfills loaded. None of them is something that the polyfills broke.',
    ...limitBlocks(verdict.expectedFailures, targets),
    '## How this was found',
    METHOD,
    ...onlyEmulated(targets),
  ];
  return `${blocks.join('\n\n')}\n`;
}
