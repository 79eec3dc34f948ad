import { randomBytes } from 'node:crypto';
import { mkdtempSync, openAsBlob, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { SLICE_SIZE } from './cursor.ts';
import { readBytes, readDataURL, readJSON, readLines, readText } from './index.ts';

async function drainLines(blob, options?) {
  const lines = readLines(blob, options);
  while (!(await lines.next()).done);
}

const large = new Blob(['[', '1,\n'.repeat(SLICE_SIZE / 2), '1]']);

describe.for(Object.entries({ readBytes, readDataURL, readJSON, readText, readLines: drainLines }))(
  '%s',
  ([, read]) => {
    test.for([undefined, 'text', { size: 1 }])('refuses %j', async (value) => {
      await expect(read(value)).rejects.toThrow(TypeError);
    });

    test('checks maxSize before reading', async () => {
      const file = new File(['123'], 'a.json');
      const reading = vi.spyOn(file, 'arrayBuffer');
      await expect(read(file, { maxSize: 2 })).rejects.toMatchObject({
        name: 'QuotaExceededError',
        message: 'Cannot read "a.json": it has 3 bytes, and maxSize is 2',
      });
      await expect(read(file, { maxSize: '1 MB' })).rejects.toThrow(TypeError);
      expect(reading).not.toHaveBeenCalled();
      await read(file, { maxSize: 3 });
    });

    test('reports progress up to the whole size', async () => {
      const reports = [];
      await read(large, { onProgress: (progress) => reports.push(progress) });
      expect(reports).toHaveLength(2);
      expect(reports[0].loaded).toBeLessThan(large.size);
      expect(reports[1]).toEqual({ loaded: large.size, total: large.size });
    });

    test('rejects with the reason of an abort, before or during the read', async () => {
      await expect(read(large, { signal: AbortSignal.abort('early') })).rejects.toBe('early');
      const controller = new AbortController();
      const onProgress = vi.fn(() => controller.abort('late'));
      await expect(read(large, { signal: controller.signal, onProgress })).rejects.toBe('late');
      expect(onProgress).toHaveBeenCalledOnce();
    });

    test('refuses a file that changed on disk', async () => {
      const folder = mkdtempSync(join(tmpdir(), 'blobwright-'));
      onTestFinished(() => rmSync(folder, { recursive: true }));
      const path = join(folder, 'a.json');
      writeFileSync(path, '12345');
      const blob = await openAsBlob(path);
      writeFileSync(path, '1');
      await expect(read(blob)).rejects.toMatchObject({ name: 'NotReadableError' });
    });
  },
);

test('slices add up to the whole', async () => {
  const bytes = randomBytes(2 * SLICE_SIZE + 1);
  const blob = new Blob([bytes], { type: 'a/b' });
  const { signal } = new AbortController();
  expect(bytes.equals(await readBytes(blob, { signal }))).toBe(true);
  const url = await readDataURL(blob, { signal });
  expect(url === `data:a/b;base64,${bytes.toString('base64')}`).toBe(true);
});
