import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { createServer } from 'node:net';
import { join, resolve } from 'node:path';
import { beforeEach, expect, onTestFinished, test } from 'vitest';
import { fenceNpm } from '../../conformance/engines/tools/fence-npm.mjs';
import { scratchFolder } from '../scratch-folder.ts';

/** A project with Blobwright and its dependencies, but none of the toolkit's tools. */
function newProject() {
  const cwd = scratchFolder();
  const { dependencies = {} } = JSON.parse(readFileSync('package.json', 'utf8'));
  mkdirSync(join(cwd, 'node_modules'));
  for (const name of Object.keys(dependencies).filter((one) => !one.startsWith('@')))
    symlinkSync(resolve('node_modules', name), join(cwd, 'node_modules', name));
  for (const path of ['package.json', 'dist'])
    cpSync(path, join(cwd, 'node_modules/blobwright', path), { recursive: true });
  return cwd;
}

async function registryThat(behave) {
  const server = createServer((socket) => behave(socket.on('error', () => {})));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  return server;
}

function start(cwd, registry, args = ['--engine', 'node,chromium']) {
  const command = 'node_modules/blobwright/dist/esm/conformance/cli/main.js';
  const env = {
    ...process.env,
    BLOBWRIGHT_CACHE: join(cwd, 'cache'),
    npm_config_registry: `http://127.0.0.1:${registry.address().port}/`,
  };
  const child = spawn(process.execPath, [command, ...args], { cwd, env, detached: true });
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (output += text));
  return { child, ended: once(child, 'close').then(([code]) => ({ code, output })) };
}

const leftIn = (cwd) => readdirSync(join(cwd, 'cache/tools'));
const stayQuiet = () => {};

beforeEach(fenceNpm);

test.for([
  ['hangs up', (socket) => socket.resetAndDestroy(), /npm failed/],
  ['never answers', stayQuiet, /did not answer within 12 s/],
])('with a registry that %s, a run says what it lacks first', async ([, behave, reason]) => {
  const cwd = newProject();
  const { code, output } = await start(cwd, await registryThat(behave)).ended;
  expect(output).toMatch(/^Getting playwright-core@.*\nCannot get playwright-core@/);
  expect(output).toMatch(reason);
  expect(output).toMatch(/npx blobwright setup.*\n.*npm install .*playwright-core@/);
  expect([code, leftIn(cwd)]).toEqual([2, []]);
});

test('the first Ctrl-C ends a download', async () => {
  const [cwd, registry] = [newProject(), await registryThat(stayQuiet)];
  const { child, ended } = start(cwd, registry);
  const [socket] = await once(registry, 'connection');
  const npmEnded = once(socket.resume(), 'close');
  child.kill('SIGINT');
  const { code, output } = await ended;
  expect(output).not.toContain('Cannot get');
  expect([code, leftIn(cwd)]).toEqual([130, []]);
  await npmEnded;
});

test('the next run removes the half download of one that was killed', async () => {
  const [cwd, registry] = [newProject(), await registryThat(stayQuiet)];
  const { child, ended } = start(cwd, registry);
  await once(registry, 'connection');
  const next = () => start(cwd, registry, ['--engine', 'node', '--grep', 'rounds-half']).ended;

  await next();
  expect(leftIn(cwd)).toEqual([expect.stringContaining('.partial-')]);
  process.kill(-child.pid, 'SIGKILL');
  await ended;
  expect((await next()).code).toBe(0);
  expect(leftIn(cwd)).toEqual([]);
});
