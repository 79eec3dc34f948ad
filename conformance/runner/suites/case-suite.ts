import { createContext, runInContext } from 'node:vm';
import type { Case } from '../../cases/kit/types.ts';
import { apiByName } from '../../report/apis.ts';
import { featureOf } from '../../report/targets.ts';
import { compile } from './compile.ts';
import { NEEDS } from './needs.ts';
import { builtScript, readScript, type Script } from './scripts.ts';
import type { Job, Suite } from './suite.ts';

const DEFAULT_TIMEOUT = 10_000;
const MAX_TIMEOUT = 600_000;

/** A user's file of cases, in JavaScript or TypeScript, as an ES5 script like our own. */
function userCases(path: string): Script {
  const script = readScript(path);
  const code = compile(script, {
    module: { type: 'commonjs' },
    env: { targets: 'ie 9', exclude: ['transform-typeof-symbol'] },
    jsc: { parser: { syntax: /\.[cm]?ts$/.test(path) ? 'typescript' : 'ecmascript' } },
  });
  const args = 'blobwrightHarness.Promise, blobwrightCases.require, {}';
  return {
    name: script.name,
    source: `(function (Promise, require, exports) {${code}\n})(${args});`,
  };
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
function listCases(scripts: Script[]): Case[] {
  const context = createContext({ blobwrightHarness: { Promise } });
  const count = (): number => context.blobwrightCases?.definedCases.length ?? 0;
  for (const { name, source } of scripts) {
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
    const fault = faultOf(one, known);
    if (fault) throw new Error(`Cannot add the case "${one.id}": ${fault}`);
    known.add(one.id);
  }
  return cases;
}

function jobsOf(one: Case, ourFeatures: Set<string>): Job[] {
  const { id, spec, needs = [], retired, isolated, alsoInWorker, timeout } = one;
  const feature = featureOf(id);
  const job: Job = {
    id,
    name: id,
    api: ourFeatures.has(feature) ? apiByName(feature) : 'custom',
    spec,
    needs,
    inWorker: needs.includes('worker'),
    retired: !!retired,
    isolated: !!isolated,
    timeout: timeout ?? DEFAULT_TIMEOUT,
  };
  if (!alsoInWorker || job.inWorker) return [job];
  return [job, { ...job, id: `${id}@worker`, needs: ['worker', ...needs], inWorker: true }];
}

/** Blobwright's own cases, and those of some files. */
export function caseSuite(files: string[]): Suite {
  const ours = builtScript('toolkit/cases.js');
  const ourFeatures = new Set(listCases([ours]).map(({ id }) => featureOf(id)));
  const scripts = [ours, ...files.map(userCases)];
  const jobs = listCases(scripts).flatMap((one) => jobsOf(one, ourFeatures));
  return { jobs, scriptsFor: () => scripts };
}
