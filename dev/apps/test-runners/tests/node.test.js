import './blobwright/realm.js';
import './incoming/blobs-equal.js';
import { mkdtempSync, openAsBlob, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createHistogram } from 'node:perf_hooks';
import { blobsEqual, chooseFiles } from 'blobwright/testing';
import { afterTest, assign, read } from './support.js';

test('structuredClone keeps a File a File', async () => {
  const [file] = structuredClone([new File(['hi'], 'a.txt', { type: 'a/b', lastModified: 5 })]);
  expect(file).toBeInstanceOf(File);
  expect([file.name, file.type, file.lastModified]).toEqual(['a.txt', 'a/b', 5]);
  expect(await file.text()).toBe('hi');
});

test("structuredClone still clones Node's own classes", () => {
  const histogram = createHistogram();
  histogram.record(7);
  expect(structuredClone({ histogram }).histogram.max).toBe(7);
});

test('FileReader reads after Event was replaced', async () => {
  assign(globalThis, 'Event', function Event() {});
  expect(await read('readAsText', new Blob(['hi']))).toBe('hi');
});

test('blobsEqual throws for bytes that are still on disk', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'blobs-equal-'));
  afterTest(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, 'a'), 'hi');
  const onDisk = await openAsBlob(join(folder, 'a'));
  expect(() => blobsEqual(onDisk, new Blob(['hi']))).toThrow(/cannot be read synchronously/);
});

test('chooseFiles says that it needs a DOM', () => {
  expect(() => chooseFiles(null)).toThrow(/there is no document/);
});
