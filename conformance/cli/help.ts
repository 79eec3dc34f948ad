import { engines } from '../engines/index.ts';
import { profileNames } from '../profiles/index.ts';

const INDENT = ' '.repeat(24);

/** A comma list that wraps under its option. */
const listOf = (names: string[]): string =>
  names
    .join(', ')
    .match(/\S.{0,70}(?= |$)/g)!
    .join(`\n${INDENT}`);

export const HELP = `Checks your app's file handling, or the File API itself, in real engines and emulated old browsers.

Usage
  blobwright [run] [options]   Run the matrix and write the reports
  blobwright init              Write a config file and a first case for your app
  blobwright setup             Get the engines that this machine lacks (or those of --engine)
  blobwright polyfills         Say which polyfills your browsers need, and write their imports
  blobwright list              Show the engines, profiles and cases
  blobwright serve             Print a URL that runs the cases in any browser
  blobwright merge PATH...     Join the results of shards into one report

Where to run (by default, every engine at hand and every profile)
  --engine A,B          ${listOf(engines.map(({ name }) => name))}
  --profile A,B         ${listOf(profileNames)}
  --targets QUERY       The engines and profiles that stand in for a browserslist query
  --headed              Show the browser's window
  --webdriver URL       A browser on a WebDriver server, chosen by --capabilities JSON
  --host ADDRESS        Listen there, not on loopback, for a browser on another machine
  --port N              Listen on that port, not on a free one
  --jobs N              How many engines run at once (two more than the cores, up to 6)

What to run
  --config FILE         Read the options there, not in blobwright.config.{ts,js,mjs}; flags win
  --no-config           Read no config file
  --app DIR|URL         Run the cases in your app: a built folder, or a running server
  --grep PATTERN        Only the cases whose id matches a regular expression
  --inject FILE         Your script in the place of Blobwright's polyfills; repeatable
  --cases FILE          Your own cases, by path or glob pattern; repeatable
  --wpt DIR             The File API tests of a web-platform-tests checkout
  --wpt-core            Of those, only the core set
  --seed N              The seed of the cases that generate their input
  --runs N              How many inputs each of those cases tries
  --shard I/N           Part I of N

Results
  --expect FILE         The known failures, each with its reason
  --update              Rewrite that file from this run, and keep the reasons
  --out DIR             Where the reports go (blobwright-report)
  --verbose             Print every result, native ones and skips too

Options of "polyfills"
  --targets QUERY       The browsers: by default the config's targets, or your browserslist
  --out FILE            Write a module that imports what they need
  --check               Write nothing, and exit 1 if that module is stale
  --strict              Also correct the corners of APIs that work
  --no-streams          Leave out the polyfill of streams
  --except A,B          Leave out these features

Exit code
  0  as expected    1  results differ from the expectations    2  it could not run

A case that passes natively and not polyfilled is harm. It fails the run unless --expect lists it.

An engine is found on PATH, or by a setting such as BLOBWRIGHT_CHROMIUM=/path/to/chrome.`;
