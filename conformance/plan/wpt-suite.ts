import type { Need } from '../cases/kit/types.ts';
import type { GetCompiler } from './compile.ts';
import { builtScript, type Script } from './scripts.ts';
import type { Task, Suite, Place } from './plan.ts';
import { HARNESS, listTests, type TestFile } from './wpt/checkout.ts';
import { bringsMarkup, createSite } from './wpt/site.ts';
import { sourcesOf } from './wpt/sources.ts';

/**
 * Each file gets the long limit of web-platform-tests, in milliseconds. With the normal one, a busy
 * machine cuts files short. A file that hangs is given up sooner: see `STALL_LIMIT`.
 */
const TIMEOUT = 60_000;

const isCore = ({ path, inWindow, leftOut }: TestFile): boolean =>
  path.endsWith('.any.js') &&
  !/\/(idlharness|send-file-|url-with-)/.test(path) &&
  inWindow &&
  !leftOut;

function windowNeedsOf({ path, reference }: TestFile): Need[] {
  if (reference) return ['document', 'rendering'];
  // An `.any.js` test also runs in the one global of Node, Deno and Bun.
  return path.endsWith('.any.js') ? [] : ['document'];
}

function taskFor(test: TestFile, inWorker: boolean): Task {
  const { path, leftOut, inWindow } = test;
  const name = path.replace(/^FileAPI|(\.any)?\.js$/g, '').replaceAll('/', '.');
  const id = `wpt${name}${inWorker && inWindow ? '@worker' : ''}/(file)`;
  return {
    id,
    name: id,
    api: 'standard',
    needs: inWorker ? ['worker'] : windowNeedsOf(test),
    inWorker,
    retired: false,
    isolated: true,
    timeout: TIMEOUT,
    skip: leftOut,
  };
}

/** A task for each global that a test is written for, but only one for a test that is left out. */
function tasksFor(test: TestFile, coreOnly: boolean): Task[] {
  if (coreOnly || test.leftOut || !test.inWorker) return [taskFor(test, false)];
  return [...(test.inWindow ? [taskFor(test, false)] : []), taskFor(test, true)];
}

/** What testharness.js and the tests take for granted, and some engines lack. */
function toolsFor({ engine, profile }: Place): Script[] {
  const isOld = profile || engine.syntax === 'es5';
  return [...(isOld ? ['toolkit/wpt-builtins.js'] : []), 'toolkit/wpt.js'].map(builtScript);
}

/** The tests below `FileAPI/` in a checkout of web-platform-tests. */
export async function wptSuite(
  checkout: string,
  coreOnly: boolean,
  getCompiler: GetCompiler,
): Promise<Suite> {
  const tests = listTests(checkout).filter((test) => !coreOnly || isCore(test));
  const testOf = new Map(
    tests.flatMap((test) => tasksFor(test, coreOnly).map((task) => [task, test])),
  );
  const sources = sourcesOf(checkout, await getCompiler());
  // A helper that is missing should stop the run before it starts.
  for (const { helpers, leftOut } of tests)
    if (!leftOut) helpers.forEach((path) => sources.read(path));

  return {
    tasks: [...testOf.keys()],
    performer: 'blobwrightWpt.perform',
    scriptsFor: (_task, place) => toolsFor(place),
    siteFor(task, place, root, polyfills) {
      const read = (path: string): Script => sources.read(path, place.engine.syntax);
      const setup = [builtScript('toolkit/harness.js'), ...polyfills, ...toolsFor(place)];
      const test = testOf.get(task)!;
      const site = createSite(test, { root, setup, has: sources.has, read });
      const args = [JSON.stringify(root), bringsMarkup(test)];
      const listen = { name: 'listen', source: `blobwrightWpt.listen(${args});` };
      return { ...site, scripts: [read(HARNESS), listen, ...site.scripts] };
    },
  };
}
