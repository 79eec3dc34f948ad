import { existsSync } from 'node:fs';
import { normalize } from 'node:path';
import { createContext, runInContext } from 'node:vm';
import type { Case } from '../../cases/kit/types.ts';
import { loadTool } from '../../engines/tools/get.ts';
import { tools } from '../../engines/tools/index.ts';
import { apiByName } from '../../report/apis.ts';
import { featureOf } from '../../report/targets.ts';
import { bundleCases } from './bundle.ts';
import { NEEDS } from './needs.ts';
import { builtScript, type Script } from './scripts.ts';
import type { Job, Suite } from './suite.ts';

const DEFAULT_TIMEOUT = 10_000;
/** Leaves room for several waits of 5 s, each of which has a better message than a timeout. */
const APP_TIMEOUT = 30_000;
const MAX_TIMEOUT = 600_000;

/** The files that a path or a glob pattern names. */
function filesAt(pattern: string): string[] {
  if (existsSync(pattern) || !/[*?[{]/.test(pattern)) return [pattern];
  const { globSync } = loadTool<typeof import('tinyglobby')>(tools.glob);
  const files = globSync(pattern, { ignore: '**/node_modules/**', expandDirectories: false });
  if (files.length) return files.sort();
  throw new Error(`Cannot find a file of cases that matches ${pattern}`);
}

function faultOfPage(
  { page, needs = [], alsoInWorker }: Case,
  hasApp: boolean,
): string | undefined {
  if (page === undefined) return undefined;
  if (!hasApp)
    return 'it has a page, but no app is named; set "app" in the config file, or use --app';
  const site = 'http://app.invalid';
  if (typeof page !== 'string' || !URL.canParse(page, site) || new URL(page, site).origin !== site)
    return "its page is not a path in the app, such as '/orders'";
  if (alsoInWorker || needs.includes('worker'))
    return 'it has a page, so it cannot run in a worker';
  return undefined;
}

function faultOf(
  { id, body, needs = [], timeout = 1 }: Case,
  known: Set<string>,
): string | undefined {
  if (typeof id !== 'string' || !/^[^/]+\/./.test(id))
    return 'its id is not of the form area/behaviour';
  if (known.has(id)) return 'another case has that id';
  if (typeof body !== 'function') return 'it has no body; write defineCase(id, {}, body)';
  if (!(timeout > 0 && timeout <= MAX_TIMEOUT))
    return `its timeout is not from 1 to ${MAX_TIMEOUT} ms`;
  if (Array.isArray(needs) && needs.every((need) => Object.hasOwn(NEEDS, need))) return undefined;
  return `its needs are not a list of ${Object.keys(NEEDS).join(', ')}`;
}

/** Runs the scripts with no engine around them, to learn what cases they define. */
function listCases(ours: Script, theirs: Script[], hasApp: boolean): Case[] {
  const context = createContext({ blobwrightHarness: { Promise } });
  runInContext(ours.source, context);
  const count = (): number => context.blobwrightCases.definedCases.length;
  for (const { name, source } of theirs) {
    const before = count();
    try {
      runInContext(source, context, { filename: name, timeout: 10_000 });
    } catch (cause) {
      const hint = "Only a case's body runs in the engine: keep the engine's globals there.";
      const reason = (cause as Error | undefined)?.message ?? cause;
      throw new Error(`Cannot list the cases of ${name}: ${reason}. ${hint}`, { cause });
    }
    if (count() === before) throw new Error(`Cannot list the cases of ${name}: it defines none`);
  }

  const cases: Case[] = [...context.blobwrightCases.definedCases];
  const known = new Set<string>();
  for (const one of cases) {
    const fault = faultOf(one, known) ?? faultOfPage(one, hasApp);
    if (fault) throw new Error(`Cannot add the case "${one.id}": ${fault}`);
    known.add(one.id);
  }
  return cases;
}

function jobsOf(one: Case, isUsers: boolean, ourFeatures: Set<string>): Job[] {
  const { id, spec, page, needs = [], retired, isolated, alsoInWorker, timeout } = one;
  const feature = featureOf(id);
  const job: Job = {
    id,
    name: id,
    api: ourFeatures.has(feature) ? apiByName(feature) : 'custom',
    isUsers,
    spec,
    page,
    // In an app's page, a script picks the files where the host cannot.
    needs: page === undefined ? needs : ['document', ...needs.filter((need) => need !== 'uploads')],
    inWorker: needs.includes('worker'),
    retired: !!retired,
    isolated: !!isolated,
    timeout: timeout ?? (page === undefined ? DEFAULT_TIMEOUT : APP_TIMEOUT),
  };
  if (!alsoInWorker || job.inWorker) return [job];
  return [job, { ...job, id: `${id}@worker`, needs: ['worker', ...needs], inWorker: true }];
}

/** The cases of some files: after Blobwright's own, or alone if they are an app's. */
export function caseSuite(patterns: string[], hasApp: boolean): Suite {
  const ours = builtScript(hasApp ? 'toolkit/no-cases.js' : 'toolkit/cases.js');
  const ourIds = listCases(ours, [], hasApp).map(({ id }) => id);
  const ourFeatures = new Set(ourIds.map(featureOf));
  const files = new Set(patterns.flatMap(filesAt).map((path) => normalize(path)));
  const theirs = [...files].map(bundleCases);
  const jobs = listCases(ours, theirs, hasApp).flatMap((one, index) =>
    jobsOf(one, index >= ourIds.length, ourFeatures),
  );
  return { jobs, scriptsFor: () => [ours, ...theirs] };
}
