import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { chromium70 } from '../../conformance/engines/chromium70.ts';
import { startServer } from '../../conformance/runner/server/server.ts';
import { descendantsOf, liveProcesses } from './processes.ts';
import { startCommand } from './run-command.ts';
import { scratchFolder } from '../scratch-folder.ts';

const LIGHT_BROWSER = chromium70.obstacle ? 'chromium' : 'chromium70';

/** Starts a run whose middle case, when polyfilled, calls the test and then does `trouble`. */
async function startTrouble(engines, trouble, timeout = 60_000) {
  const server = await startServer();
  onTestFinished(server.close);
  const callers = [];
  const { path } = server.addFolder((_name, _request, response) => callers.push(response.end()));

  const cases = join(scratchFolder(), 'trouble.js');
  writeFileSync(
    cases,
    `import { defineCase } from 'blobwright/conformance';
    defineCase('own/before', {}, (t) => t.ok(true, 'runs'));
    defineCase('own/trouble', { needs: ['blobwright'], timeout: ${timeout} }, async () => {
      await fetch('${server.origin}${path}', { mode: 'no-cors' });
      await new Promise(() => { ${trouble} });
    });
    defineCase('own/after', {}, (t) => t.ok(true, 'runs'));`,
  );

  const temporary = scratchFolder();
  const args = ['--engine', engines.join(), '--jobs', '4', '--cases', cases, '--grep', '^own/'];
  const command = startCommand(args, { env: { TMPDIR: temporary } });
  await expect.poll(() => callers.length).toBe(engines.length);
  const started = descendantsOf(command.child.pid);
  expect(started.length).toBeGreaterThanOrEqual(engines.length);

  return { ...command, started, temporary };
}

/** Kills the processes that the run started and whose command line matches. */
function kill({ started }, pattern) {
  const doomed = liveProcesses().filter(
    ({ pid, commandLine }) => started.some((one) => one.pid === pid) && pattern.test(commandLine),
  );
  expect(doomed).not.toEqual([]);
  for (const { pid } of doomed) process.kill(pid, 'SIGKILL');
}

async function expectNothingLeft({ started, temporary }) {
  // The folder also gives away those that were started later, or that have left their parent.
  const isLeft = ({ pid, commandLine, environment }) =>
    started.some((one) => one.pid === pid) || (commandLine + environment).includes(temporary);
  await expect.poll(() => liveProcesses().filter(isLeft)).toEqual([]);
  expect(readdirSync(temporary)).toEqual([]);
}

async function expectOneCaseLost(run, engines, reason) {
  expect(await run.exitCode, run.output()).toBe(1);
  for (const engine of engines) {
    expect(run.resultsOn(engine, 'polyfilled')).toMatchObject({
      'own/before': { status: 'pass' },
      'own/trouble': { status: 'fail', message: expect.stringMatching(reason) },
      'own/after': { status: 'pass' },
    });
  }
  expect(run.output()).toMatch(reason);
  const report = (name) => readFileSync(join(run.cwd, 'blobwright-report', name), 'utf8');
  expect(report('junit.xml')).toMatch(/trouble[^]*<\/testsuites>\s*$/);
  expect(report('index.html')).toMatch(/trouble[^]*<\/html>\s*$/);
  expect(report('summary.md')).toContain('trouble');
  await expectNothingLeft(run);
}

describe.runIf(process.platform === 'linux')('a run', () => {
  test('loses only the case in which its browser is killed', async () => {
    const run = await startTrouble(['chromium'], '');
    // Of Chromium's processes, only the main one has no type.
    kill(run, /^(?![^]*--type=)[^]*--remote-debugging-port/);
    await expectOneCaseLost(run, ['chromium'], /the browser has gone away/);
  });

  test('loses only the case in which its page crashes', async () => {
    const run = await startTrouble(['chromium'], '');
    kill(run, /--type=renderer/);
    await expectOneCaseLost(run, ['chromium'], /the page crashed/);
  });

  test('loses only the case that hangs in a loop', async () => {
    const engines = [LIGHT_BROWSER, 'node'];
    const run = await startTrouble(engines, 'for (;;);', 2000);
    await expectOneCaseLost(run, engines, /hung the page/);
  });

  test('loses only the case that leaves its page', async () => {
    const engines = ['chromium', 'firefox', 'webkit'];
    const run = await startTrouble(engines, "location.href = 'about:blank';");
    await expectOneCaseLost(run, engines, /The page was left/);
  });

  test('leaves no process or file behind after Ctrl-C', async () => {
    const run = await startTrouble(['chromium', 'firefox', 'webkit', 'node'], '');
    // Only a workspace is swept at exit: a folder beside it would be left whenever exit came first.
    expect(readdirSync(run.temporary).filter((name) => !/^blobwright-/.test(name))).toEqual([]);
    run.child.kill('SIGINT');
    expect(await run.exitCode).toBe(130);
    await expectNothingLeft(run);
  });

  test('leaves nothing behind when it is made to exit as browsers start', async () => {
    const temporary = scratchFolder();
    const args = ['--engine', 'chromium,firefox'];
    const { child, exitCode } = startCommand(args, { env: { TMPDIR: temporary } });
    await expect.poll(() => descendantsOf(child.pid).length).toBeGreaterThan(2);
    const started = descendantsOf(child.pid);
    // A second signal ends the wait for the engines.
    child.kill('SIGINT');
    child.kill('SIGTERM');
    await exitCode;
    await expectNothingLeft({ started, temporary });
  });
});
