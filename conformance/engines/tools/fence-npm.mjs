// For tests that start the real npm.
import { once } from 'node:events';
import { mkdirSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { expect, onTestFinished, vi } from 'vitest';
import { scratchFolder } from '../../../dev/scratch-folder.ts';

/**
 * Replaces this machine's npm settings for one test. A request that is not for one of the test's own
 * servers ends at a trap on loopback, and fails the test. Returns the paths of the new settings.
 */
export async function fenceNpm() {
  const strays = [];
  const server = createServer((socket) =>
    socket
      .on('error', () => {})
      .once('data', (request) => {
        strays.push(String(request).split('\r')[0]);
        socket.destroy();
      }),
  );
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const trap = `http://127.0.0.1:${server.address().port}/`;

  const folder = scratchFolder();
  const files = { user: join(folder, 'user.npmrc'), global: join(folder, 'etc/npmrc') };
  mkdirSync(join(folder, 'etc'));
  writeFileSync(files.global, `registry=${trap}\n`);

  // npm reads these names in any case.
  for (const name of Object.keys(process.env))
    if (/^npm_config_|proxy$/i.test(name)) vi.stubEnv(name, undefined);
  // The environment outranks every .npmrc, so the proxy holds even if the files above are lost.
  const settings = {
    https_proxy: trap,
    noproxy: '127.0.0.1',
    userconfig: files.user,
    prefix: folder,
    cache: join(folder, 'cache'),
  };
  for (const [name, value] of Object.entries(settings)) vi.stubEnv(`npm_config_${name}`, value);

  onTestFinished(() => {
    vi.unstubAllEnvs();
    server.close();
    expect(strays, 'requests of npm that missed the servers of the test').toEqual([]);
  });
  return files;
}
