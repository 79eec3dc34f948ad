import { definedCases } from '../cases/kit/define.ts';
import type { RunOptions } from '../options/table.ts';
import { caseSuite } from './case-suite.ts';
import type { GetCompiler } from './compile.ts';
import type { Suite, Task } from './plan.ts';
import { wptSuite } from './wpt-suite.ts';

function patternOf(grep: string | RegExp): RegExp {
  try {
    return new RegExp(grep);
  } catch (cause) {
    throw new Error(`Cannot use --grep: ${(cause as Error).message}`, { cause });
  }
}

function matching(tasks: Task[], grep: string | RegExp): Task[] {
  const pattern = patternOf(grep);
  const found = tasks.filter(({ id }) => id.search(pattern) >= 0);
  if (found.length) return found;
  const areas = [...new Set(tasks.map(({ id }) => id.split('/')[0]))].sort().join(', ');
  throw new Error(
    `Cannot find a case that matches "${grep}". The ids start with ${areas}; "blobwright list" shows them all.`,
  );
}

/** Tasks that share a page are neighbours, and come before those that have their own. */
function byPage(a: Task, b: Task): number {
  return +a.inWorker - +b.inWorker || +a.retired - +b.retired || +a.isolated - +b.isolated;
}

/** The cases or web-platform-tests that the options choose, in the order in which they run. */
export async function chooseSuite(options: RunOptions, getCompiler: GetCompiler): Promise<Suite> {
  const { grep = '', cases = [], wpt, wptCore = false } = options;
  if (wpt && cases.length) throw new Error('Cannot run --cases with --wpt: run them apart');
  if (wptCore && !wpt) throw new Error('Cannot run --wpt-core: name a checkout with --wpt');
  if (definedCases.length) {
    throw new Error(
      'Cannot run cases that this program has defined: they run in the engines, so name their file in "cases"',
    );
  }
  const suite = await (wpt ? wptSuite(wpt, wptCore, getCompiler) : caseSuite(cases, getCompiler));
  return { ...suite, tasks: matching(suite.tasks, grep).toSorted(byPage) };
}
