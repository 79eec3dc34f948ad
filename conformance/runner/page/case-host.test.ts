import { readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { scratchFolder } from '../../../dev/scratch-folder.ts';
import { startServer } from '../server/server.ts';
import { createCaseHost } from './case-host.ts';

// What `printf abc | sha256sum` prints.
const ABC = { size: 3, sha256: 'ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad' };

const server = await startServer();
afterAll(server.close);

function hostOf(session = {}) {
  const host = createCaseHost(session, server, server.origin);
  onTestFinished(host.close);
  return async (method, ...args) => host.call(method, args);
}

test('gives a download as bytes or as a hash, once', async () => {
  const downloadFolder = scratchFolder();
  const call = hostOf({ downloadFolder });
  writeFileSync(join(downloadFolder, 'a'), 'abc');
  expect(await call('downloads', 1, null)).toEqual([{ name: 'a', bytes: [97, 98, 99] }]);
  writeFileSync(join(downloadFolder, 'b'), 'abc');
  expect(await call('downloads', 1, { hash: true })).toEqual([{ name: 'b', ...ABC }]);
  expect(await call('downloads', 0)).toEqual([]);
});

test('refuses to send the bytes of a large download, and hashes it', async () => {
  const downloadFolder = scratchFolder();
  const call = hostOf({ downloadFolder });
  const size = 64 * 2 ** 20 + 1;
  const download = () => writeFileSync(join(downloadFolder, 'zeros'), Buffer.alloc(size));
  download();
  await expect(call('downloads', 1)).rejects.toThrow('{ hash: true }');
  download();
  expect(await call('downloads', 1, { hash: true })).toEqual([
    { name: 'zeros', ...(await call('hash', { repeat: [0], size })) },
  ]);
});

test.each([['abc'], [[97, 98, 99]], [{ repeat: 'abcd', size: 3 }]])(
  'hashes %j',
  async (content) => {
    expect(await hostOf()('hash', content)).toEqual(ABC);
  },
);

test.each([null, 3, { repeat: '', size: 1 }, { repeat: 'a', size: -1 }, { repeat: 'a' }])(
  'refuses the content %j',
  (content) => expect(hostOf()('hash', content)).rejects.toThrow('Cannot use that content'),
);

test('serves repeated content, and gives the body of a request as bytes or as a hash', async () => {
  const call = hostOf();
  const url = await call('route', { body: { repeat: 'ab', size: 5 } });
  expect(await (await fetch(url, { method: 'POST', body: 'abc' })).text()).toBe('ababa');
  expect(await call('requests', url)).toMatchObject([{ method: 'POST', body: [97, 98, 99] }]);
  expect(await call('requests', url, { hash: true })).toMatchObject([{ body: ABC }]);
});

test('dates an upload as told', async () => {
  const upload = (_selector, [path]) => [readFileSync(path, 'utf8'), statSync(path).mtimeMs];
  const files = [{ name: 'a', bytes: 'é', lastModified: 5000 }];
  expect(await hostOf({ upload })('upload', 'mark', files)).toEqual(['é', 5000]);
});
