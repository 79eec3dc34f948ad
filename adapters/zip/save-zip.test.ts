import { execFileSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import fc from 'fast-check';
import { afterAll, expect, test, vi } from 'vitest';
import { entryNamer } from './entry-names.ts';
import { saveZip } from './save-zip.ts';

const root = mkdtempSync(join(tmpdir(), 'blobwright-zip-'));
afterAll(() => rmSync(root, { recursive: true }));

/** What Info-ZIP finds in the archive, which it must first accept. */
async function unzipped(entries) {
  const folder = mkdtempSync(join(root, 'files-'));
  const archive = folder + '.zip';
  await saveZip(entries, 'a.zip', {
    fallback: async (blob) => writeFileSync(archive, new Uint8Array(await blob.arrayBuffer())),
  });
  const env = { ...process.env, LC_ALL: 'C.UTF-8' };
  expect(execFileSync('unzip', ['-t', archive], { env }).toString()).toContain(
    'No errors detected',
  );
  execFileSync('unzip', ['-q', archive, '-d', folder], { env });
  const names = readdirSync(folder, { recursive: true }).filter((name) =>
    statSync(join(folder, name)).isFile(),
  );
  const files = Object.fromEntries(
    names.map((name) => [name, readFileSync(join(folder, name), 'latin1')]),
  );
  return { files, size: statSync(archive).size };
}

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

test('large entries come back whole and compressed, from chunks of any size in one buffer', async () => {
  const content = Buffer.concat([randomBytes(2e5), Buffer.alloc(2e6, 'text, '), randomBytes(1e5)]);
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

test('no two paths collide, and none leaves the archive', () => {
  const path = fc
    .array(fc.constantFrom('a', 'A', ' (2)', '.', '..', '/', '\\', '.txt', 'é', 'e\u0301', 'C:'))
    .map((parts) => parts.join(''));
  fc.assert(
    fc.property(fc.array(path, { maxLength: 30 }), (given) => {
      const paths = given.map(entryNamer()).map((path) => path.normalize().toLowerCase());
      expect(new Set(paths).size).toBe(paths.length);
      for (const path of paths) {
        expect(path).not.toMatch(/(^|\/)\.{0,2}(\/|$)|[\\:]/);
        expect(paths.filter((other) => other.startsWith(path + '/'))).toEqual([]);
      }
    }),
    { seed: 1, numRuns: 300 },
  );
});

test.each([
  [
    'a file of 4 GiB',
    [Object.defineProperty(new File([], 'a'), 'size', { value: 2 ** 32 })],
    'QuotaExceededError',
  ],
  ['65,535 files', Array(65_535).fill({ name: 'a', data: '' }), 'QuotaExceededError'],
  [
    'an error status',
    [
      { name: 'a', data: 'a' },
      { name: 'b', data: new Response('', { status: 404 }) },
    ],
    'HttpError',
  ],
  ['an entry without data', [{ name: 'a' }], 'TypeError'],
  ['an entry without a name', [new Blob(['a'])], 'TypeError'],
  ['text for entries', 'a.txt', 'TypeError'],
])('saves nothing for %s', async (_, entries, name) => {
  const fallback = vi.fn();
  await expect(saveZip(entries, 'a.zip', { fallback })).rejects.toMatchObject({ name });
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
