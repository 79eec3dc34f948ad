import fc from 'fast-check';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { Database } from './database.ts';
import { createLocalFileSystem } from './local-file-system.ts';
import { createStorageQuota } from './quota.ts';
import { BLOCK_SIZE } from './schema.ts';
import { call, list, textOf, writeFile, written } from './test-support.ts';

let database, api, root;
beforeEach(async () => {
  database = new Database(window, crypto.randomUUID());
  api = createLocalFileSystem(database);
  ({ root } = await call(api, 'requestFileSystem', 1, 0));
});
afterEach(() => {
  database.close();
  vi.restoreAllMocks();
});

const countBlocks = () =>
  call(database, 'perform', {
    run: (transaction, finish) => transaction.after(transaction.blocks.count(), finish),
  });

test('writes and truncations leave what they would in an array', async () => {
  const place = fc.tuple(fc.nat(3), fc.nat(4)).map(([n, by]) => Math.abs(n * BLOCK_SIZE + by - 2));
  const change = fc.record({ truncates: fc.boolean(), at: place, size: place });
  const agree = async (changes) => {
    const { entry, writer } = await writeFile(root, crypto.randomUUID(), '');
    let model = '';
    for (const [index, { truncates, at, size }] of changes.entries()) {
      const data = `${index}abcdef`.repeat(size / 7 + 1).slice(0, size);
      writer.seek(at);
      await written(writer, () =>
        truncates ? writer.truncate(at) : writer.write(new Blob([data])),
      );
      const head = model.slice(0, at);
      model = truncates ? head.padEnd(at, '\0') : head + data + model.slice(head.length + size);
    }
    expect(writer.length).toBe(model.length);
    expect((await textOf(entry)) === model).toBe(true);
  };
  await fc.assert(fc.asyncProperty(fc.array(change, { maxLength: 6 }), agree), {
    seed: 1,
    numRuns: 15,
  });
});

test('a file of several batches is copied whole, and leaves no block behind', async () => {
  const text = '0123456789abcdefg'.repeat(BLOCK_SIZE * 8);
  const folder = await call(root, 'getDirectory', 'a', { create: true });
  await writeFile(folder, 'big', text);
  const copy = await call(folder, 'copyTo', root, 'b');
  await call(folder, 'removeRecursively');
  expect((await textOf((await list(copy))[0])) === text).toBe(true);
  await call(copy, 'removeRecursively');
  expect(await countBlocks()).toBe(0);
});

test('appending stores one block, and each operation is one transaction', async () => {
  const { entry, writer } = await writeFile(root, 'log', 'x'.repeat(10 * BLOCK_SIZE + 5));
  const put = vi.spyOn(IDBObjectStore.prototype, 'put');
  const transaction = vi.spyOn(IDBDatabase.prototype, 'transaction');
  await written(writer, () => writer.write(new Blob(['end'])));
  expect(put.mock.calls.flatMap(([{ bytes }]) => bytes?.byteLength ?? [])).toEqual([8]);
  await call(await call(entry, 'copyTo', root, 'copy'), 'moveTo', root, 'log');
  expect(transaction).toHaveBeenCalledTimes(3);
});

test('operations take effect in the order of their calls, before the database is open too', async () => {
  database.close();
  root.getDirectory('a', { create: true });
  root.getFile('a/b', { create: true });
  expect((await call(root, 'getFile', 'a/b', {})).fullPath).toBe('/a/b');
});

test.each(['at once', 'in writestart', 'in the transaction'])(
  'abort() %s keeps the old content, and the writer usable',
  async (when) => {
    const { entry, writer } = await writeFile(root, 'a', 'old');
    const events = [];
    writer.onabort = writer.onwrite = writer.onerror = ({ type }) => events.push(type);
    if (when === 'in writestart') writer.onwritestart = () => writer.abort();
    const { put } = IDBObjectStore.prototype;
    vi.spyOn(IDBObjectStore.prototype, 'put').mockImplementation(function (record) {
      queueMicrotask(() => writer.abort());
      return put.call(this, record);
    });
    const writing = written(writer, () => {
      writer.write(new Blob(['lost']));
      if (when === 'at once') writer.abort();
    });
    await expect(writing).rejects.toMatchObject({ name: 'AbortError', code: 3 });

    vi.restoreAllMocks();
    writer.onwritestart = null;
    await written(writer, () => writer.write(new Blob(['er'])));
    expect([await textOf(entry), events]).toEqual(['older', ['abort', 'write']]);
  },
);

test('a length beyond the quota is refused', async () => {
  const { entry, writer } = await writeFile(root, 'a', 'old');
  const growing = written(writer, () => writer.truncate(1e15));
  await expect(growing).rejects.toMatchObject({ name: 'QuotaExceededError', code: 10 });
  expect(await textOf(entry)).toBe('old');
});

test('bad input is refused with its cause', async () => {
  const { entry, writer } = await writeFile(root, 'a', '');
  expect(() => writer.write('text')).toThrow('Cannot write: the data is not a Blob');
  expect(() => writer.truncate(-1)).toThrow('Cannot truncate: the length -1 is negative');
  expect(() => entry.moveTo('/b')).toThrow('Cannot move /a: the parent is not a DirectoryEntry');
  await expect(call(api, 'requestFileSystem', 7, 0)).rejects.toThrow('neither TEMPORARY nor');
  await expect(call(root, 'getFile', 'b/c', { create: true })).rejects.toThrow(
    'Cannot create /b/c: /b does not exist',
  );
  await written(writer, () => {
    writer.write(new Blob(['a']));
    expect(() => writer.seek(0)).toThrow('Cannot seek: the writer is busy');
  });
});

test('a name that is also a member of Object is a name like any other', async () => {
  for (const name of ['__proto__', 'constructor']) await writeFile(root, name, name);
  expect(await Promise.all((await list(root)).map(textOf))).toEqual(['__proto__', 'constructor']);
});

test('usage is the size of all files, and a request is granted up to the quota', async () => {
  await writeFile(root, 'a', '12345');
  const storage = createStorageQuota(database, false);
  const [usage, quota] = await new Promise((done) =>
    storage.queryUsageAndQuota((...both) => done(both)),
  );
  expect(usage).toBe(5);
  expect(await call(storage, 'requestQuota', 1000)).toBe(1000);
  expect(await call(storage, 'requestQuota', 1e18)).toBeCloseTo(quota, -7);
});
