import { existsSync, readdirSync } from 'node:fs';
import { join, posix, sep } from 'node:path';
import { readScript } from '../scripts.ts';

export const HARNESS = 'resources/testharness.js';

/** One test file. Its paths are relative to the checkout, with forward slashes. */
export interface TestFile {
  path: string;
  /** The scripts that a `.js` test loads before itself. */
  helpers: string[];
  /** The globals that it is written for. */
  inWindow: boolean;
  inWorker: boolean;
  /** For a reference test, the page that it must look like. */
  reference?: string;
  /** Why it is never run. */
  leftOut?: string;
}

const TEST_NAME = /\.(html|(any|window|worker)\.js)$/;
const NO_TEST = /\/(resources|support)\/|-ref\.html$/;

/** The files that are never run, by their paths. The first match gives the reason. */
const LEFT_OUT: [RegExp, string][] = [
  [/-manual\./, 'A manual test: it needs a person'],
  [/\/crashtests\/|-crash\./, 'A crash test: it has no assertions, and may take the engine down'],
  [
    /cross-(partition|global)|security|url-charset/,
    "A security test: it checks the browser's own defences, which no polyfill changes",
  ],
  [/\.sub\./, 'Needs several host names, and the runner has one'],
];

/** A line with which a `.worker.js` test loads its helpers. */
export const IMPORT_SCRIPTS = /^importScripts\(.*$/gm;

/** The values of a test's `// META: key=value` lines. */
function metaOf(source: string, key: string): string[] {
  const lines = source.matchAll(new RegExp(`^// *META: *${key}=(.*)`, 'gm'));
  return [...lines].map((line) => line[1]!.trim());
}

function resolveFrom(path: string, url: string): string {
  return posix.resolve('/', posix.dirname(path), url).slice(1);
}

function referenceOf(path: string, source: string): string | undefined {
  const link = /<link [^>]*rel=["']?match[^>]*>/.exec(source)?.[0] ?? '';
  const url = /href=["']?([^"' >]+)/.exec(link)?.[1];
  return url && resolveFrom(path, url);
}

function helpersOf(path: string, source: string): string[] {
  const imported = (source.match(IMPORT_SCRIPTS) ?? []).join().matchAll(/["'](.*?)["']/g);
  return [...metaOf(source, 'script'), ...[...imported].map((quoted) => quoted[1]!)]
    .map((url) => resolveFrom(path, url))
    .filter((helper) => helper !== HARNESS);
}

function whyLeftOut(checkout: string, path: string, source: string): string | undefined {
  const reason = LEFT_OUT.find(([pattern]) => pattern.test(path))?.[1];
  if (reason) return reason;
  if (/rel=["']?mismatch/.test(source)) return 'Needs screenshots, to show that two pages differ';
  if (path.includes('idlharness') && !existsSync(join(checkout, 'interfaces')))
    return 'The checkout has no interfaces folder';
  return undefined;
}

function readTest(checkout: string, path: string): TestFile {
  const { source } = readScript(join(checkout, path));
  const defaults = path.endsWith('.any.js') ? 'window,worker' : 'window';
  const globals = path.endsWith('.worker.js')
    ? 'worker'
    : metaOf(source, 'global').join() || defaults;
  const inWindow = /window|default/.test(globals);
  const inWorker = /\b(dedicated)?worker|default/.test(globals);
  return {
    path,
    helpers: path.endsWith('.js') ? helpersOf(path, source) : [],
    inWindow,
    inWorker,
    reference: referenceOf(path, source),
    leftOut:
      whyLeftOut(checkout, path, source) ??
      (inWindow || inWorker ? undefined : 'Is meant for neither a window nor a dedicated worker'),
  };
}

/** Every test below `FileAPI/`, those that are never run included. */
export function listTests(checkout: string): TestFile[] {
  const missing = ['FileAPI', HARNESS].find((path) => !existsSync(join(checkout, path)));
  if (missing)
    throw new Error(`Cannot run web-platform-tests from ${checkout}: it has no ${missing}`);
  const paths = readdirSync(join(checkout, 'FileAPI'), { recursive: true, encoding: 'utf8' })
    .map((path) => `FileAPI/${path.split(sep).join('/')}`)
    .filter((path) => TEST_NAME.test(path) && !NO_TEST.test(path));
  if (paths.length) return paths.sort().map((path) => readTest(checkout, path));
  throw new Error(`Cannot run web-platform-tests from ${checkout}: FileAPI has no test`);
}
