import { existsSync, readdirSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { compile } from './compile.ts';
import { builtScript, readScript, type Script } from './scripts.ts';
import type { Job, Suite, Target } from './suite.ts';

const HARNESS = 'resources/testharness.js';

/** The limits of web-platform-tests, in milliseconds. */
const TIMEOUTS = { normal: 10_000, long: 60_000 };

const OUTSIDE_CORE = /(^|\/)(idlharness|send-file-|url-with-)[^/]*$/;
const NEEDS_THEIR_SERVER = /(^|\/)(idlharness|send-file-)[^/]*$/;

/** The values of a test's `// META: key=value` lines. */
function metaOf({ source }: Script, key: string): string[] {
  return [...source.matchAll(new RegExp(`^// *META: *${key}=(.*)`, 'gm'))].map((line) =>
    line[1]!.trim(),
  );
}

function listTests(checkout: string): string[] {
  const missing = ['FileAPI', HARNESS].find((path) => !existsSync(join(checkout, path)));
  if (missing)
    throw new Error(`Cannot run web-platform-tests from ${checkout}: it has no ${missing}`);
  const tests = readdirSync(join(checkout, 'FileAPI'), { recursive: true, encoding: 'utf8' })
    .map((path) => path.split(sep).join('/'))
    .filter((path) => path.endsWith('.any.js') && !/(^|\/)crashtests\/|-crash\./.test(path));
  if (tests.length) return tests.sort();
  throw new Error(`Cannot run web-platform-tests from ${checkout}: FileAPI has no .any.js file`);
}

/** A test as a job, with the paths of the scripts that make its page. */
function readTest(checkout: string, test: string): [Job, string[]] {
  const path = join(checkout, 'FileAPI', test);
  const script = readScript(path);
  const helpers = metaOf(script, 'script').map((name) =>
    join(name.startsWith('/') ? checkout : dirname(path), name),
  );
  const scopes = metaOf(script, 'global').join();
  const id = `wpt.${test.replace(/\.any\.js$/, '').replaceAll('/', '.')}/(file)`;
  const job: Job = {
    id,
    name: id,
    api: 'standard',
    needs: [],
    inWorker: false,
    retired: false,
    isolated: true,
    timeout: metaOf(script, 'timeout').includes('long') ? TIMEOUTS.long : TIMEOUTS.normal,
  };
  if (NEEDS_THEIR_SERVER.test(test)) job.skip = "Needs web-platform-tests' own server";
  else if (scopes && !/window|default/.test(scopes)) job.skip = 'Is not meant for a window';
  return [job, [...helpers, path]];
}

function lower(script: Script, target: 'es5' | 'es2018'): string {
  const code = compile(script, { isModule: false, jsc: { target } });
  // SWC leaves BigInt literals, and one would cost a whole file its results.
  return target === 'es5'
    ? code.replace(/(?<=^\s*|[[(,=] ?)(0x[\da-f]+|\d+)n\b/gim, "BigInt('$1')")
    : code;
}

/** Reads each script once, and lowers it once for each old syntax. */
function scriptCache(): (path: string, target?: Target) => Script {
  const scripts = new Map<string, Script>();
  return (path, target) => {
    const syntax = target?.engine.syntax;
    const key = `${syntax} ${path}`;
    if (!scripts.has(key)) {
      const script = readScript(path);
      if (syntax) script.source = lower(script, syntax);
      scripts.set(key, script);
    }
    return scripts.get(key)!;
  };
}

/** The `FileAPI/**.any.js` tests of a checkout, each file a job. */
export function wptSuite(checkout: string, coreOnly: boolean): Suite {
  const tests = listTests(checkout).filter((test) => !coreOnly || !OUTSIDE_CORE.test(test));
  const paths = new Map(tests.map((test) => readTest(checkout, test)));
  const load = scriptCache();
  // A helper that is missing should stop the run before it starts.
  for (const [job, scripts] of paths) if (!job.skip) scripts.forEach((path) => load(path));

  return {
    jobs: [...paths.keys()],
    performer: 'blobwrightWpt.perform',
    scriptsFor: (job, target) => [
      ...(target.profile || target.engine.syntax === 'es5'
        ? [builtScript('toolkit/wpt-builtins.js')]
        : []),
      builtScript('toolkit/wpt.js'),
      load(join(checkout, HARNESS), target),
      { name: 'listen', source: 'blobwrightWpt.listen();' },
      ...paths.get(job)!.map((path) => load(path, target)),
    ],
  };
}
