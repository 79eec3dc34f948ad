import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { scratchFolder } from '../../scratch-folder.ts';
import { listen } from '../server/server.ts';
import { startApp } from './start-app.ts';

const node = (code) => `"${process.execPath}" -e "${code}"`;

async function freeURL() {
  const { port, close } = await listen(() => {});
  await close();
  return `http://127.0.0.1:${port}`;
}

test.each([
  ['/', 'text/html', 200, 'index.html'],
  ['/orders/7?a=1', 'text/html', 200, 'index.html'],
  ['/about', 'text/html', 200, 'about.html'],
  ['/docs', 'text/html', 200, 'docs/index.html'],
  ['/%C3%A9%20a.js', '*/*', 200, 'é a.js'],
  ['/absent.js', '*/*', 404, ''],
  ['/.env', '*/*', 404, ''],
  ['/..%2Foutside.txt', '*/*', 404, ''],
  ['/%', '*/*', 404, ''],
])('a folder answers %s for %s with %i', async (path, accept, status, body) => {
  const directory = join(scratchFolder(), 'dist');
  mkdirSync(join(directory, 'docs'), { recursive: true });
  for (const name of [
    'index.html',
    'about.html',
    'docs/index.html',
    'é a.js',
    '.env',
    '../outside.txt',
  ])
    writeFileSync(join(directory, name), name);
  const { url, close } = await startApp({ directory });
  onTestFinished(close);
  const reply = await fetch(url.origin + path, { headers: { accept } });
  expect([reply.status, await reply.text()]).toEqual([status, body]);
});

test('waits for a command to serve its URL, and ends it afterwards', async () => {
  const url = await freeURL();
  const { port } = new URL(url);
  const command = node(`http.createServer((_, a) => a.end('up')).listen(${port}, '127.0.0.1')`);
  const app = await startApp({ command, url });
  expect(await (await fetch(url)).text()).toBe('up');
  await expect(startApp({ command, url })).rejects.toThrow('something already answers');
  await app.close();
  await expect.poll(() => fetch(url).catch(() => 'down')).toBe('down');
});

test.each([
  [{ command: node("console.log('no dist'); process.exit(3)") }, /ended with code 3 .*\nno dist$/],
  [{ command: node('setInterval(Date, 1000)'), timeout: 200 }, /raise app.timeout/],
  [{ command: 'npm start', cwd: 'absent' }, /absent is not a folder/],
  [{}, /Cannot reach the app at .*ECONNREFUSED/],
  [{ url: 'localhost:4173' }, /write it in full/],
  [{ directory: 'dist' }, /give \{ directory \}, \{ url \} or/],
  [{ directory: 'absent', url: undefined }, /Build the app first/],
])('says why an app does not start, row %#', async (app, message) => {
  await expect(startApp({ url: await freeURL(), ...app })).rejects.toThrow(message);
});
