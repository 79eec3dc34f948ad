import { execFile } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { engines } from '../../../conformance/engines/index.ts';
import { scratchFolder } from '../../scratch-folder.ts';
import { COMMAND } from '../run-command.ts';

const UNSHARE = ['--net', '--map-root-user', process.execPath];
const WATCH = join(import.meta.dirname, 'watch.mjs');

// In the namespace, both of these are the watcher's own server.
const CASE = `
  import { defineCase } from 'blobwright/conformance';

  defineCase('own/asks-other-hosts', { needs: ['rendering'] }, async (t) => {
    for (const url of ['http://elsewhere.test/a.png', 'https://192.0.2.1/a.png']) {
      const image = new Image();
      const failed = new Promise((resolve) => (image.onerror = resolve));
      image.src = url;
      t.equal((await failed).type, 'error');
    }
  });`;

async function watch(args, cwd?) {
  const command = [...UNSHARE, WATCH, process.execPath, ...args];
  const { stdout, stderr } = await promisify(execFile)('unshare', command, { cwd });
  return { ...JSON.parse(stdout), output: stderr };
}

const canWatch = await watch(['--version']).then(Boolean, () => false);
const NO_NAMESPACE = 'It takes unshare, ip and the right to make a network namespace';

test('the watcher sees a look-up and a connection', async ({ skip }) => {
  skip(!canWatch, NO_NAMESPACE);
  const script = `
    new dns.Resolver({ timeout: 100, tries: 1 }).resolve4('elsewhere.test', () => {});
    net.connect(443, '192.0.2.1').on('error', () => {});`;
  expect((await watch(['--eval', script])).seen.sort()).toEqual([
    'connection to 192.0.2.1:443',
    'look-up of elsewhere.test.',
  ]);
});

const browsers = engines.filter(({ name }) => /chromium|firefox|webkit$|wpe|phantom/.test(name));

test.for(browsers)('$name talks to loopback alone', async (engine, { skip }) => {
  skip(!canWatch, NO_NAMESPACE);
  skip(!!engine.source.optional && !(await engine.find()), 'This machine lacks it');
  const cwd = scratchFolder();
  writeFileSync(join(cwd, 'own.js'), CASE);
  const args = ['--engine', engine.name, '--cases', 'own.js', '--grep', '^own/'];
  const { code, seen, output } = await watch([COMMAND, ...args], cwd);
  expect(seen).toEqual([]);
  expect(code, output).toBe(0);
  const { runs } = JSON.parse(readFileSync(join(cwd, 'blobwright-report/results.json'), 'utf8'));
  expect(runs[0].results).toMatchObject([{ status: 'pass' }]);
});
