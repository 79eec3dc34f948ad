import { readdirSync } from 'node:fs';
import { dirname, sep } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { startFaultRunner } from './fault-runner.ts';

const FOLDER = 'dev/faults';
const PLANT = `${FOLDER}/plant.js`;

/**
 * The cases that must catch the faults of each folder. The `idl.*` cases never count: they would
 * notice the wrapper that plants a fault, whatever the fault is.
 */
const AREAS = {
  deno: {
    'blob-constructor': /^blob\.constructor\//,
    slice: /^blob\.slice\//,
    'blob-reads': /^blob\.(array-buffer|bytes|stream|text)\//,
    'file-reader': /^file-reader\.(encoding|interface)\//,
    'object-urls': /^url\.object-urls\//,
    'fetch-and-forms': /^(blob\.fetch|file\.form-data)\//,
  },
  chromium: {
    // In Deno, our File constructor would repair some of these.
    file: /^file\.constructor\//,
    'url-loads': /^url\.object-urls\//,
    xhr: /^blob\.(beacon|web-socket|xhr)\//,
    clones: /^blob\.clone\//,
    parts: /^blob\.constructor\/.*parts/,
    'picked-files': /^(blob|file)[.-].*(picked|on-disk|failed-read|a-folder|a-drop)/,
    downloads: /^(anchor\.download|link)\//,
    canvas: /^canvas\.to-blob\//,
    'side-effects': /\/(leaves-|guesses-|takes-nothing|makes-a-file|changes-no|sends-b)|-alone$/,
    'blind/blob': /^blob\.(constructor|slice|array-buffer|stream|text)\//,
    'blind/canvas': /^(canvas\.to-blob|blob\.elements)\//,
    'blind/clones': /^blob\.clone\//,
    'blind/downloads': /^anchor\.download\//,
    'blind/file': /^(file\.(constructor|list)|blob\.slice)\//,
    'blind/file-list': /^file\.list\//,
    'blind/file-reader': /^file-reader\./,
    'blind/object-urls': /^url\.object-urls\//,
    'blind/requests': /^(blob\.(fetch|xhr)|file\.form-data)\//,
  },
};

test('every folder of faults has its cases', () => {
  const folders = readdirSync(FOLDER, { recursive: true })
    .filter((path) => path.endsWith('.js'))
    .map((path) => dirname(path).replaceAll(sep, '/'));
  // These two hold the helpers.
  const listed = ['.', 'blind', ...Object.values(AREAS).flatMap(Object.keys)];
  expect(new Set(folders)).toEqual(new Set(listed));
});

describe.each(Object.keys(AREAS))('in %s', (engine) => {
  let runner;
  beforeAll(async () => void (runner = await startFaultRunner(engine)));
  afterAll(() => runner?.close());

  describe.each(Object.entries(AREAS[engine]))('%s', (area, ids) => {
    test('raises no alarm without a fault', async () => {
      expect(await runner.firstAlarm([PLANT], ids)).toBeUndefined();
    });

    test.for(readdirSync(`${FOLDER}/${area}`))('catches %s', async (name, { task }) => {
      const alarm = await runner.firstAlarm([PLANT, `${FOLDER}/${area}/${name}`], ids);
      // The JSON reporter shows which case caught it.
      Object.assign(task.meta, { alarm });
      expect(alarm).toBeDefined();
      // A script that is merely broken would fail every case, and prove nothing.
      expect(alarm.message).not.toContain('A script failed as the page loaded');
    });
  });
});
