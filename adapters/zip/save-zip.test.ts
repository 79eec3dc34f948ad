import { randomBytes } from 'node:crypto';
import {
  mkdtempSync,
  openAsBlob,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { crc32 } from 'node:zlib';
import fc from 'fast-check';
import { afterAll, afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { listWithJava, listWithPython, unzip } from '../../dev/zip-readers/index.ts';
import { filesFromEvent } from '../read/pick/files-from-event.ts';
import { saveZip } from './save-zip.ts';

const root = mkdtempSync(join(tmpdir(), 'blobwright-zip-'));
afterAll(() => rmSync(root, { recursive: true }));
afterEach(() => vi.unstubAllGlobals());

/** The path of the archive of some entries. */
async function zipped(entries) {
  const archive = join(mkdtempSync(join(root, 'archive-')), 'a.zip');
  await saveZip(entries, 'a.zip', {
    fallback: async (blob) => writeFileSync(archive, new Uint8Array(await blob.arrayBuffer())),
  });
  return archive;
}

/** What Info-ZIP unpacks of an archive, which it must first accept. */
async function unpacked(archive) {
  const folder = archive + '-files';
  expect(await unzip('-t', archive)).toContain('No errors detected');
  await unzip(archive, '-d', folder);
  const names = readdirSync(folder, { recursive: true });
  const statOf = (name) => statSync(join(folder, name));
  const files = Object.fromEntries(
    names
      .filter((name) => statOf(name).isFile())
      .map((name) => [name, readFileSync(join(folder, name), 'latin1')]),
  );
  const folders = names.filter((name) => statOf(name).isDirectory()).sort();
  return { files, folders, statOf, size: statSync(archive).size };
}

const unzipped = async (entries) => unpacked(await zipped(entries));

const listingOf = (entries) =>
  entries.map(({ name, data = '' }) => ({ name, size: Buffer.byteLength(data), crc: crc32(data) }));

test('holds every kind of data, under names in any script, with duplicates numbered', async () => {
  async function* halves() {
    yield* ['\ud83d', '\ude00'];
  }
  const { files } = await unzipped([
    new File(['1'], 'a.txt', { lastModified: 0 }),
    { name: 'A.txt', data: Buffer.from('2') },
    { name: 'a.txt', data: Promise.resolve(new Blob(['3'])) },
    { name: 'é/т 中.png', data: () => new Response('4') },
    { name: '../../.gitignore', data: '' },
    { name: 'a.txt/b', data: halves() },
  ]);
  expect(files).toEqual({
    'a.txt': '1',
    'A (2).txt': '2',
    'a (3).txt': '3',
    'é/т 中.png': '4',
    '.gitignore': '',
    'a (4).txt/b': Buffer.from('😀').toString('latin1'),
  });
});

test('keeps the paths of a dropped folder', async () => {
  const file = (name, text) => ({ name, file: (give) => give(new File([text], name)) });
  const folder = (name, ...children) => ({
    name,
    isDirectory: true,
    createReader: () => ({ readEntries: (give) => give(children.splice(0)) }),
  });
  const trip = folder('trip', folder('a', file('1.txt', 'a')), folder('b', file('1.txt', 'b')));
  const drop = { dataTransfer: { items: [{ kind: 'file', webkitGetAsEntry: () => trip }] } };
  const { files } = await unzipped(await filesFromEvent(drop));
  expect(files).toEqual({ 'trip/a/1.txt': 'a', 'trip/b/1.txt': 'b' });
});

test('makes a folder of a name that ends in a slash, unless it has content', async () => {
  const { files, folders } = await unzipped([
    { name: 'docs/', data: '' },
    { name: 'docs/a.txt', data: 'a' },
    { name: 'docs/' },
    { name: 'late/b.txt', data: 'b' },
    { name: 'late/', data: new Blob([]) },
    { name: 'empty\\inner\\' },
    { name: './' },
    { name: 'full/', data: 'c' },
  ]);
  expect(files).toEqual({ 'docs/a.txt': 'a', 'late/b.txt': 'b', full: 'c' });
  expect(folders).toEqual(['docs', 'empty', 'empty/inner', 'late']);
});

test('keeps dates, as far as zip can tell them', async () => {
  const date = new Date(2024, 1, 29, 23, 59, 58);
  const { statOf } = await unzipped([
    new File([], 'own', { lastModified: +date }),
    { name: 'given/', lastModified: date },
    { name: 'early', data: '', lastModified: 0 },
  ]);
  const dates = ['own', 'given', 'early'].map((name) => statOf(name).mtime);
  expect(dates).toEqual([date, date, new Date(1980, 0, 1)]);
});

test('a reader that streams finds the end of a photo, and an empty archive opens', async () => {
  const entries = [0, 100, 4096, 65_535, 2 * 65_535, 300_000].map((size) => ({
    name: `${size}.jpg`,
    data: randomBytes(size),
  }));
  const archives = [await zipped(entries), await zipped([])];
  expect(await listWithJava(...archives)).toEqual([listingOf(entries), []]);
  expect(await listWithPython(...archives)).toEqual([listingOf(entries), []]);
});

test('stores a first `mimetype` where EPUB and OpenDocument want it', async () => {
  const archive = await zipped([{ name: 'mimetype', data: 'application/epub+zip' }]);
  expect(readFileSync(archive, 'latin1').slice(30, 58)).toBe('mimetypeapplication/epub+zip');
});

describe.each([
  ["the engine's deflate", CompressionStream],
  ['deflate in script', undefined],
])('with %s', (_, engineDeflate) => {
  beforeEach(() => void vi.stubGlobal('CompressionStream', engineDeflate));

  test('large entries come back whole and compressed, from chunks of any size in one buffer', async () => {
    const content = Buffer.concat([
      randomBytes(2e5),
      Buffer.alloc(2e6, 'text, '),
      randomBytes(1e5),
    ]);
    async function* chunks() {
      const buffer = Buffer.alloc(70_000);
      for (
        let start = 0, size = 1;
        start < content.length;
        start += size, size = (size * 31) % 69_997
      ) {
        yield buffer.subarray(0, content.copy(buffer, 0, start, start + size));
      }
    }
    const { files, size } = await unzipped(
      new Set([
        new File([content], 'a'),
        { name: 'b', data: chunks() },
        { name: 'c.png', data: chunks() },
      ]),
    );
    expect(Object.values(files).map((text) => text === content.toString('latin1'))).toEqual([
      true,
      true,
      true,
    ]);
    expect(size).toBeLessThan(1.5 * content.length);
  });

  test('random trees come back from unzip, Python and Java', async () => {
    const word = fc.string({ unit: fc.constantFrom(...'abé т中😀%~#&(.-'), maxLength: 6 });
    const size = fc.oneof(
      fc.nat(300),
      fc.nat(200_000),
      fc.constantFrom(128, 4095, 4096, 65_535, 65_536),
    );
    const content = fc
      .tuple(size, fc.uint8Array({ minLength: 1, maxLength: 3000, size: 'max' }))
      .map(([size, pattern]) => Buffer.alloc(size, pattern));
    const forms = [
      (bytes) => bytes,
      (bytes) => new Blob([bytes]),
      (bytes) => () => new Response(bytes),
      (bytes) => ReadableStream.from([bytes.subarray(0, 99), new Blob([bytes.subarray(99)])]),
    ];
    const leaf = fc.record({
      folders: fc.array(fc.constantFrom('a/', 'b c/', 'фото/', '.git/'), { maxLength: 3 }),
      word,
      ending: fc.constantFrom('.txt', '.jpg', '_', '_/'),
      content,
      form: fc.constantFrom(...forms),
    });

    const made = new Map();
    await fc.assert(
      fc.asyncProperty(fc.array(leaf, { minLength: 1 }), async (leaves) => {
        const tree = leaves.map(({ folders, word, ending, content }, index) => ({
          name: folders.join('') + word + index + ending,
          data: ending === '_/' ? Buffer.of() : content,
        }));
        const archive = await zipped(
          tree.map(({ name, data }, index) => ({ name, data: leaves[index].form(data) })),
        );
        const { files, statOf } = await unpacked(archive);
        for (const { name, data } of tree) {
          expect(
            name.endsWith('/')
              ? statOf(name).isDirectory()
              : files[name] === data.toString('latin1'),
          ).toBe(true);
        }
        made.set(archive, listingOf(tree));
      }),
      { seed: 15, numRuns: 30 },
    );
    // These two are slow to start, so each reads all the archives at once.
    expect(await listWithPython(...made.keys())).toEqual([...made.values()]);
    expect(await listWithJava(...made.keys())).toEqual([...made.values()]);
  });
});

test('calls a function only when the entry before it has been read', async () => {
  const events = [];
  async function* logged(name) {
    yield name;
    events.push(`read ${name}`);
  }
  await zipped(
    ['a', 'b'].map((name) => ({ name, data: () => (events.push(`open ${name}`), logged(name)) })),
  );
  expect(events).toEqual(['open a', 'read a', 'open b', 'read b']);
});

test('lets timers run during work that never waits', async () => {
  let hasFired = false;
  let firedInTime = false;
  function* untilTimer() {
    setTimeout(() => (hasFired = true));
    for (let index = 0; !hasFired && index < 1e6; index++) yield { name: 'same/' };
    firedInTime = hasFired;
  }
  await saveZip(untilTimer(), 'a.zip', { fallback() {} });
  expect(firedInTime).toBe(true);
});

test.each([
  ['a path of 80,000 bytes', [{ name: 'a/'.repeat(40_000) + 'a', data: '' }], 'TypeError'],
  [
    'an error status',
    [
      { name: 'a', data: 'a' },
      { name: 'b', data: new Response('', { status: 404 }) },
    ],
    'HttpError',
  ],
  [
    'a Response that ends before its Content-Length',
    [{ name: 'a', data: new Response('half', { headers: { 'Content-Length': '8' } }) }],
    'TypeError',
  ],
  ['an entry without data', [{ name: 'a' }], 'TypeError'],
  ['an entry without a name', [new Blob(['a'])], 'TypeError'],
  ['text for entries', 'a.txt', 'TypeError'],
])('saves nothing for %s', async (_, entries, name) => {
  const fallback = vi.fn();
  await expect(saveZip(entries, 'a.zip', { fallback })).rejects.toMatchObject({ name });
  expect(fallback).not.toHaveBeenCalled();
});

test('saves nothing for a file that has changed on disk, though it is read ahead', async () => {
  const path = join(root, 'changed.txt');
  writeFileSync(path, 'before');
  const data = await openAsBlob(path);
  writeFileSync(path, 'and after');
  const fallback = vi.fn();
  const saving = saveZip([new File(['a'], 'a'), { name: 'b', data }], 'a.zip', { fallback });
  await expect(saving).rejects.toMatchObject({ name: 'NotReadableError' });
  expect(fallback).not.toHaveBeenCalled();
});

test('abort cancels the entry that is being read', async () => {
  const controller = new AbortController();
  const cancel = vi.fn();
  const data = new ReadableStream({ pull: () => controller.abort(), cancel }, { highWaterMark: 0 });
  const saving = saveZip([{ name: 'a', data }], 'a.zip', {
    signal: controller.signal,
    fallback() {},
  });
  await expect(saving).rejects.toMatchObject({ name: 'AbortError' });
  expect(cancel).toHaveBeenCalledOnce();
});

test('abort cancels an entry that opens after it, and opens no further one', async () => {
  const controller = new AbortController();
  const [cancel, further] = [vi.fn(), vi.fn()];
  async function late() {
    controller.abort();
    await new Promise((resolve) => setTimeout(resolve));
    return new ReadableStream({ cancel });
  }
  const entries = [
    { name: 'a', data: late },
    { name: 'b', data: further },
  ];
  const saving = saveZip(entries, 'a.zip', { signal: controller.signal, fallback() {} });
  await expect(saving).rejects.toMatchObject({ name: 'AbortError' });
  await expect.poll(() => cancel).toHaveBeenCalledOnce();
  expect(further).not.toHaveBeenCalled();
});
