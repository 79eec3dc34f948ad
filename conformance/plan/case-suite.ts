import { existsSync } from 'node:fs';
import { normalize } from 'node:path';
import { createContext, runInContext } from 'node:vm';
import { globSync } from 'tinyglobby';
import * as v from 'valibot';
import type { Case, Need } from '../cases/kit/types.ts';
import { apiByName } from '../report/apis.ts';
import { checked, only } from '../report/checked.ts';
import { featureOf } from '../report/places.ts';
import { bundleCases } from './bundle.ts';
import type { GetCompiler } from './compile.ts';
import { NEEDS } from './needs.ts';
import { builtScript, type Script } from './scripts.ts';
import type { Task, Suite } from './plan.ts';

const DEFAULT_TIMEOUT = 10_000;
const MAX_TIMEOUT = 600_000;

/** The files that a path or a glob pattern names. */
function filesAt(pattern: string): string[] {
  if (existsSync(pattern) || !/[*?[{]/.test(pattern)) return [pattern];
  const files = globSync(pattern, { ignore: '**/node_modules/**', expandDirectories: false });
  if (files.length) return files.sort();
  throw new Error(`Cannot find a file of cases that matches ${pattern}`);
}

const TIMEOUTS = `must be from 1 to ${MAX_TIMEOUT} ms`;

const CASE = only({
  id: v.pipe(v.string(), v.regex(/^[^/]+\/./, 'must be of the form area/behaviour')),
  body: v.function('must be a function; write defineCase(id, {}, body)'),
  needs: v.optional(v.array(v.picklist(Object.keys(NEEDS) as Need[]))),
  timeout: v.optional(
    v.pipe(v.number(), v.minValue(1, TIMEOUTS), v.maxValue(MAX_TIMEOUT, TIMEOUTS)),
  ),
  spec: v.optional(v.string()),
  retired: v.optional(v.boolean()),
  alsoInWorker: v.optional(v.boolean()),
  isolated: v.optional(v.boolean()),
} satisfies Record<keyof Case, unknown>);

/** Runs the scripts with no engine around them, to learn what cases they define. */
function listCases(ours: Script, theirs: Script[]): Case[] {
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
    const subject = `Cannot add the case "${one.id}"`;
    checked(CASE, one, (path) => `${subject}: its ${path}`);
    if (known.has(one.id)) throw new Error(`${subject}: another case has that id`);
    known.add(one.id);
  }
  return cases;
}

function tasksOf(one: Case, isUsers: boolean, ourFeatures: Set<string>): Task[] {
  const { id, spec, needs = [], retired, isolated, alsoInWorker, timeout } = one;
  const feature = featureOf(id);
  const task: Task = {
    id,
    name: id,
    api: ourFeatures.has(feature) ? apiByName(feature) : 'custom',
    isUsers,
    spec,
    needs,
    inWorker: needs.includes('worker'),
    retired: !!retired,
    isolated: !!isolated,
    timeout: timeout ?? DEFAULT_TIMEOUT,
  };
  if (!alsoInWorker || task.inWorker) return [task];
  return [task, { ...task, id: `${id}@worker`, needs: ['worker', ...needs], inWorker: true }];
}

/** Blobwright's own cases, and those of some files. */
export async function caseSuite(patterns: string[], getCompiler: GetCompiler): Promise<Suite> {
  const ours = builtScript('toolkit/cases.js');
  const ourIds = listCases(ours, []).map(({ id }) => id);
  const ourFeatures = new Set(ourIds.map(featureOf));
  const files = new Set(patterns.flatMap(filesAt).map((path) => normalize(path)));
  const theirs = await Promise.all([...files].map((path) => bundleCases(path, getCompiler)));
  const tasks = listCases(ours, theirs).flatMap((one, index) =>
    tasksOf(one, index >= ourIds.length, ourFeatures),
  );
  return { tasks, scriptsFor: () => [ours, ...theirs] };
}
