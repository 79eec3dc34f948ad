import { once } from 'node:events';
import { chownSync, mkdirSync, readdirSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { cachedFile } from '../../conformance/engines/locations.ts';
import { isRoot } from '../../conformance/engines/system/machine.ts';
import { scratchFolder } from '../scratch-folder.ts';
import { runCommand } from './run-command.ts';

const CASE = 'blob.slice/rounds-half-to-even';

async function expectToRun(engines, env, flags = []) {
  const args = ['--engine', engines.join(), '--grep', `^${CASE}$`, ...flags];
  const run = await runCommand(args, { env: { BLOBWRIGHT_CACHE: cachedFile(), ...env } });
  expect(run.code, run.output()).toBe(0);
  for (const engine of engines)
    expect(run.resultsOn(engine, 'polyfilled')[CASE].status).toBe('pass');
}

test.runIf(isRoot())("root runs with another user's home, as in GitHub's containers", async () => {
  const home = scratchFolder();
  chownSync(home, 1001, 1001);
  await expectToRun(['chromium', 'firefox'], { HOME: home, XDG_CONFIG_HOME: home });
});

test('HTTP_PROXY without NO_PROXY changes nothing', async () => {
  const requests = [];
  const proxy = createServer((socket) =>
    socket.once('data', (request) => requests.push(String(request)) && socket.destroy()),
  );
  await once(proxy.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void proxy.close());

  const url = `http://127.0.0.1:${proxy.address().port}`;
  const settings = { HTTP_PROXY: url, HTTPS_PROXY: url, ALL_PROXY: url, NO_PROXY: '' };
  const env = Object.entries(settings).flatMap(([name, value]) => [
    [name, value],
    [name.toLowerCase(), value],
  ]);
  const engines = ['chromium', 'firefox', 'deno', 'bun', 'node', 'jsdom-latest', 'happy-dom'];
  await expectToRun(engines, Object.fromEntries(env));
  expect(requests).toEqual([]);
});

test('a TMPDIR too long for a socket works, and is left empty', async () => {
  const TMPDIR = join(scratchFolder(), 'long'.repeat(30));
  mkdirSync(TMPDIR);
  await expectToRun(['chromium', 'firefox', 'webkit'], { TMPDIR });
  expect(readdirSync(TMPDIR)).toEqual([]);
});

// Linux routes all of 127/8 to loopback, but the browsers' proxy lets only 127.0.0.1 through.
test.runIf(process.platform === 'linux')('a browser reaches the runner at a --host', async () => {
  await expectToRun(['webkit'], {}, ['--host', '127.0.0.2']);
});
