import { readdirSync } from 'node:fs';
import { describe, expect, test, vi } from 'vitest';
import { runBundle } from './run-bundle.ts';

const FOLDER = 'dev/faults';
const PLANT = `${FOLDER}/plant.js`;

/**
 * Where the faults of each folder are looked for. Only cases about a standard take part, since a
 * user's bundle need not hold Blobwright. Deno starts much faster than a browser.
 */
const AREAS = {
  'blob-constructor': ['deno', 'blob\\.constructor/'],
  slice: ['deno', 'blob\\.slice/'],
  'blob-reads': ['deno', 'blob\\.(array-buffer|bytes|stream|text)/'],
  file: ['deno', 'file\\.constructor/'],
  'file-reader': ['deno', 'file-reader\\.(encoding|interface)/'],
  'object-urls': ['deno', 'url\\.object-urls/'],
  'fetch-and-forms': ['deno', '(blob\\.fetch|file\\.form-data)/'],
  'url-loads': ['chromium', 'url\\.object-urls/'],
  xhr: ['chromium', 'blob\\.(beacon|xhr)/'],
  clones: ['chromium', 'blob\\.clone/'],
  parts: ['chromium', 'blob\\.constructor/.*parts'],
  'picked-files': ['chromium', '(blob|file)[.-].*(picked|on-disk|failed-read)'],
  downloads: ['chromium', '(anchor\\.download|link)/'],
  canvas: ['chromium', 'canvas\\.to-blob/'],
};

const faultsIn = (area) => readdirSync(`${FOLDER}/${area}`);

vi.setConfig({ maxConcurrency: 2 });

test('there are at least 80 faults, and none is left out', () => {
  const folders = readdirSync(FOLDER, { withFileTypes: true }).filter((one) => one.isDirectory());
  expect(folders.map(({ name }) => name).sort()).toEqual(Object.keys(AREAS).sort());
  expect(Object.keys(AREAS).flatMap(faultsIn).length).toBeGreaterThanOrEqual(80);
});

describe.each(Object.entries(AREAS))('%s', (area, [engine, ids]) => {
  const narrowed = ['--engine', engine, '--grep', `^${ids}[^@]*$`];

  test.concurrent('raises no alarm without a fault', async ({ expect }) => {
    const { exitCode, output } = await runBundle([PLANT], narrowed);
    expect(exitCode, output).toBe(0);
  });

  test.concurrent.for(faultsIn(area))('catches %s', async (name, { expect, task }) => {
    const outcome = await runBundle([PLANT, `${FOLDER}/${area}/${name}`], narrowed);
    const failures = outcome.unexpectedFailures.map(({ id, message }) => `${id}: ${message}`);
    // The JSON reporter shows which cases caught it.
    Object.assign(task.meta, { failures });
    expect(failures).not.toEqual([]);
    // A script that is merely broken would fail every case, and prove nothing.
    expect(failures.join()).not.toContain('A script failed as the page loaded');
    expect(outcome.exitCode).toBe(1);
  });
});
