import type { PagePlan } from './page-files.ts';
import type { Mode } from '../../report/results.ts';
import { builtScript, type Script } from '../suites/scripts.ts';
import type { Job, Material, Target } from '../suites/suite.ts';

/** What no standard asks of a user's bundle. Each has a name that survives minifying. */
const EXTRAS = [
  { name: 'retired features', sign: 'retired.blob-builder', testedBy: (job: Job) => job.retired },
  {
    name: 'registry',
    sign: 'getFromObjectURL',
    testedBy: (job: Job) => job.id.startsWith('url.registry/'),
  },
];

/** Why a user's scripts are not asked to make a job pass. */
function whyNotAsked(job: Job, injected: Script[]): string | undefined {
  const extra = injected.length > 0 && EXTRAS.find(({ testedBy }) => testedBy(job));
  if (!extra || injected.some(({ source }) => source.includes(extra.sign))) return undefined;
  return `Tests Blobwright's ${extra.name}, which the injected scripts do not hold`;
}

/** Why no page is to be opened for a job. It holds in both modes, so it hides no failure. */
export function whyNoPage(
  job: Job,
  { profile }: Target,
  { injected }: Material,
): string | undefined {
  // The profiles of real browsers describe their windows only.
  if (job.inWorker && profile && profile !== 'no-file-api')
    return "The profile does not emulate this browser's workers";
  return whyNotAsked(job, injected) ?? job.skip;
}

export function profileScripts(profile: string): Script[] {
  const source = `blobwrightProfiles.applyProfile(${JSON.stringify(profile)});`;
  return [builtScript('toolkit/profiles.js'), { name: profile, source }];
}

/** The cases hold to the letter of the standard, so the matrix judges the strict set. */
export const STRICT: Script = {
  name: 'strict',
  source: `(function (all, more) {
    all.patched = all.patched.concat(more.patched);
    all.native = more.native.filter(function (id) { return all.patched.indexOf(id) < 0; });
  })(blobwright.installation, blobwright.install({ strict: true }));`,
};

function polyfillScripts({ retired }: Job, mode: Mode, injected: Script[]): Script[] {
  if (mode === 'native') return [];
  if (injected.length) return injected;
  const standard = [builtScript('blobwright.es5.js'), STRICT];
  return retired ? [...standard, builtScript('blobwright-retired.js')] : standard;
}

/** Jobs whose pages would load the same polyfills in the same kind of global have the same key. */
export function pageKey(job: Job, mode: Mode, { injected }: Material): string {
  const polyfills = polyfillScripts(job, mode, injected).map(({ name }) => name);
  return JSON.stringify([job.inWorker, polyfills]);
}

export function planPage(
  job: Job,
  target: Target,
  mode: Mode,
  { suite, injected }: Material,
): PagePlan {
  const setup = [
    ...(target.profile ? profileScripts(target.profile) : []),
    ...polyfillScripts(job, mode, injected),
  ];
  return {
    inWorker: job.inWorker,
    performer: suite.performer,
    scripts: [...setup, ...suite.scriptsFor(job, target)],
    siteAt: (root) => suite.siteFor?.(job, target, root, setup),
  };
}
