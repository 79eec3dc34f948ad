import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { crc32 } from 'node:zlib';
import { saveZip } from 'blobwright/zip';
import { describe, expect, test } from 'vitest';
import { waitForDownloads } from '../downloads.ts';
import { browserNames } from '../open-browser.ts';
import { scratchFolder } from '../scratch-folder.ts';
import { bundleOf } from '../build/sizes.mjs';
import { listWithJava, listWithPython, unzip } from '../zip-readers/index.ts';
import { useSavingBrowser } from './save-site.ts';

const script = bundleOf("import { saveZip } from 'blobwright/zip'; window.saveZip = saveZip");

/** Text that takes several blocks, slices and batches. It runs in the page too. */
const table = () => Array.from({ length: 400_000 }, (_, row) => `${row * row},é\n`).join('');

describe.each(browserNames)('in %s', (name) => {
  const browser = useSavingBrowser(name);

  test("an archive of the engine's deflate opens in unzip, Python and Java", async () => {
    await browser.page.addScriptTag({ content: `${await script};\nwindow.table = ${table}` });
    await browser.page.evaluate(() => {
      const text = window.table();
      const entries = [
        { name: 'empty/' },
        { name: '表/a.csv', data: text },
        new File([text], 'b.jpg'),
        new File(['c'], 'c.txt'),
      ];
      return window.saveZip(entries, 'a.zip');
    });
    expect(await waitForDownloads(browser.downloadFolder, 1)).toEqual(['a.zip']);

    const archive = join(browser.downloadFolder, 'a.zip');
    const large = { size: Buffer.byteLength(table()), crc: crc32(table()) };
    const listing = [
      { name: 'empty/', size: 0, crc: 0 },
      { name: '表/a.csv', ...large },
      { name: 'b.jpg', ...large },
      { name: 'c.txt', size: 1, crc: crc32('c') },
    ];
    expect(await unzip('-t', archive)).toContain('No errors detected');
    expect(await listWithPython(archive)).toEqual([listing]);
    expect(await listWithJava(archive)).toEqual([listing]);
  });
});

test('an archive made in Node holds 70,000 entries', async () => {
  const entries = Array.from({ length: 70_000 }, (_, index) => ({
    name: `${index}`,
    data: `#${index}`,
  }));
  const archive = join(scratchFolder(), 'a.zip');
  await saveZip(entries, 'a.zip', { fallback: (blob) => writeFile(archive, blob.stream()) });

  const listing = entries.map(({ name, data }) => ({ name, size: data.length, crc: crc32(data) }));
  // Compared as text, to keep a diff of 70,000 rows out of a failure.
  const expected = JSON.stringify([listing]);
  expect(JSON.stringify(await listWithPython(archive)) === expected).toBe(true);
  expect(JSON.stringify(await listWithJava(archive)) === expected).toBe(true);
  expect(await unzip('-l', archive)).toMatch(/ 70000 files\n$/);
});
