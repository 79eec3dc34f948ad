import { expect, test } from 'vitest';
import { Database } from './database.ts';
import { createLocalFileSystem } from './local-file-system.ts';
import { DATABASE_NAME } from './schema.ts';
import { call, list, textOf, writeFile } from './test-support.ts';

const settled = (request) =>
  new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });

/** A database as the first release left it. Never change this: users have such databases. */
async function freezeVersion1(name) {
  const bytes = (text) => new TextEncoder().encode(text).buffer;
  const request = indexedDB.open(name, 1);
  request.onupgradeneeded = () => {
    const nodes = request.result.createObjectStore('nodes', { keyPath: 'id', autoIncrement: true });
    nodes.createIndex('place', ['parent', 'name'], { unique: true });
    const blocks = request.result.createObjectStore('blocks', { keyPath: ['file', 'index'] });
    nodes.add({ id: 1, parent: 0, name: 'temporary', isDirectory: true, size: 0, modified: 1 });
    nodes.add({ id: 2, parent: 0, name: 'persistent', isDirectory: true, size: 0, modified: 2 });
    nodes.add({ id: 3, parent: 2, name: 'notes', isDirectory: true, size: 0, modified: 3 });
    nodes.add({ id: 5, parent: 3, name: 'é.txt', isDirectory: false, size: 5, modified: 5000 });
    nodes.add({ id: 6, parent: 1, name: 'gaps', isDirectory: false, size: 131080, modified: 6 });
    blocks.add({ file: 5, index: 0, bytes: bytes('hello') });
    blocks.add({ file: 6, index: 0, bytes: bytes('start') });
    blocks.add({ file: 6, index: 2, bytes: bytes('end') });
  };
  (await settled(request)).close();
}

test('the database keeps its name', () => {
  expect(DATABASE_NAME).toBe('blobwright-file-system');
});

test('a database of version 1 opens, reads and takes new files', async () => {
  const name = crypto.randomUUID();
  await freezeVersion1(name);
  const api = createLocalFileSystem(new Database(window, name));
  const resolve = (path) => call(api, 'resolveLocalFileSystemURL', `filesystem:${origin}/${path}`);

  const note = await resolve('persistent/notes/%C3%A9.txt');
  expect(await textOf(note)).toBe('hello');
  expect(await call(note, 'getMetadata')).toEqual({ size: 5, modificationTime: new Date(5000) });
  const gaps = await textOf(await resolve('temporary/gaps'));
  expect(gaps).toBe('start'.padEnd(131072, '\0') + 'end\0\0\0\0\0');

  const notes = await resolve('persistent/notes');
  await writeFile(notes, 'new', 'fresh');
  expect(await Promise.all((await list(notes)).map(textOf))).toEqual(['fresh', 'hello']);
});

test('a later release can upgrade while this one is open, which then says so', async () => {
  const name = crypto.randomUUID();
  const api = createLocalFileSystem(new Database(window, name));
  const { root } = await call(api, 'requestFileSystem', 0, 0);
  (await settled(indexedDB.open(name, 1000))).close();
  await expect(list(root)).rejects.toMatchObject({
    name: 'InvalidStateError',
    message: 'Cannot list /: a later release of Blobwright has upgraded the database',
  });
});
