import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { expect, test } from 'vitest';
import { scratchFolder } from '../../conformance/scratch-folder.ts';
import { failure, runInStrictApp } from './app-checks.ts';
import { runCommand, writeFiles } from './run-command.ts';

test('runs cases in a server with a login, an API, gzip and a strict CSP', async () => {
  const run = await runInStrictApp('--engine', 'chromium');
  expect(run.code).toBe(1);
  expect(run.results().runs).toMatchObject([{ mode: 'native', app: true }]);
  const results = run.resultsOn('chromium', 'native');
  expect(results).toMatchObject({
    'app/calls-its-api': { status: 'pass' },
    'app/picks': { status: 'pass' },
    'app/downloads-from-its-server': { status: 'pass' },
    'app/is-too-new': { status: 'pass' },
    'app/tells-what-ran': {
      message: 'hadHarness=object blobwright=undefined ranWithoutNonce=undefined kinds=module',
    },
    'app/leaks-a-url': {
      actual: expect.stringMatching(/^\[\{ place: "\/app\.js:14:\d+", size: 3, [^{]*$/),
    },
    'app/throws': failure(/^The app threw at \/app\.js:11:\d+: TypeError: .*total/),
    'app/rejects': failure(/rejection at \/app\.js:12:\d+: RangeError: no room/),
    'app/has-no-such-page': failure(/^Cannot open \/absent: .* status 403/),
  });
  expect(results['app/picks'].notes).toBeUndefined();
  expect(run.output()).toContain('warn: about to throw { id: 7 }');
  const [, screenshot] = /screenshot: (.*)/.exec(run.output());
  expect(readFileSync(join(run.cwd, screenshot), 'latin1')).toMatch(/^\x89PNG/);
});

test('a profile runs the nomodule scripts, and refuses syntax that is too new', async () => {
  const run = await runInStrictApp('--profile', 'ie11', '--grep', 'what-ran|too-new');
  expect(run.resultsOn('ie11', 'native')).toMatchObject({
    'app/tells-what-ran': { message: expect.stringMatching(/kinds=nomodule$/) },
    'app/is-too-new': failure(
      /at \/too-new\.js:2:22: SyntaxError: .* cannot parse `.*job\?\.title/,
    ),
  });
});

test('clicks and picks by script in jsdom, and says so', async () => {
  const run = await runInStrictApp('--engine', 'jsdom', '--grep', 'api|picks');
  expect(run.code, run.output()).toBe(0);
  expect(run.output()).toMatch(/Clicked by script.*jsdom/);
  expect(run.output()).toMatch(/Picked files by script.*jsdom/);
});

test.for([
  ['the adapters alone', ''],
  ['the registry too', "import 'blobwright/registry';"],
])('the URL of a save is no leak of an app with %s', async ([, registry]) => {
  const contents = `${registry} import { saveBlob } from 'blobwright';
    document.querySelector('button').onclick = () => {
      URL.createObjectURL(new Blob(['own']));
      saveBlob('a', 'a.txt');
    };`;
  const stdin = { contents, resolveDir: process.cwd() };
  const cwd = scratchFolder();
  writeFiles(cwd, {
    'dist/index.html': '<!doctype html><button>Save</button><script src="app.js"></script>',
    'dist/app.js': buildSync({ stdin, bundle: true, write: false }).outputFiles[0].text,
    'leaks.js': `import { defineCase } from 'blobwright/conformance';
      defineCase('app/leaks-only-its-own', { page: '/', needs: ['downloads'] }, async (t) => {
        await t.host.click(await t.find('button'));
        await t.host.downloads(1);
        t.equal(t.objectURLs().map(({ size }) => size), [3]);
      });`,
  });
  const args = ['--engine', 'chromium', '--app', 'dist', '--cases', 'leaks.js'];
  const run = await runCommand(args, { cwd });
  expect(run.resultsOn('chromium', 'native'), run.output()).toMatchObject({
    'app/leaks-only-its-own': { status: 'pass' },
  });
});

test('init writes a config and a case that run a built folder of modules', async () => {
  const cwd = scratchFolder();
  writeFiles(cwd, {
    'build/index.html': '<!doctype html><body><script type="module" src="/main.js"></script>',
    'build/main.js': `const { title } = await import('./title.js');
      document.body.innerHTML = '<h1>' + title + (localStorage.seen ?? '') + '</h1>';
      localStorage.seen = ' again';`,
    'build/title.js': 'export const title = location.pathname;',
    'e2e/more.case.ts': `import { defineCase } from 'blobwright/conformance';
      defineCase('more/falls-back', { page: '/a/b' }, async (t) =>
        t.equal((await t.find('h1')).textContent, '/a/b'));
      defineCase('more/has-no-fallback', { page: '/' }, (t) => t.ok(t.profile === null, 'It ran'));`,
  });
  expect((await runCommand(['init'], { cwd })).code).toBe(0);
  const run = await runCommand(['--engine', 'chromium'], { cwd });
  expect(run.code, run.output()).toBe(0);
  expect(Object.keys(run.resultsOn('chromium', 'native'))).toContain('home/starts');

  const old = await runCommand(['--profile', 'ie11', '--grep', 'no-fallback'], { cwd });
  expect(old.output()).toContain('the page has no nomodule script');

  const again = await runCommand(['init'], { cwd });
  expect([again.code, again.output()]).toEqual([2, expect.stringContaining('is there already')]);
});
