import { closeSync, createReadStream, openSync, statSync, writeSync } from 'node:fs';
import { join } from 'node:path';
import { crc32 } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { waitForDownloads } from '../downloads.ts';
import { scratchFolder } from '../scratch-folder.ts';
import { canMeasureMemory, peakMemoryRise } from '../bench/peak-memory.ts';
import { bundleOf } from '../build/sizes.mjs';
import { listWithJava, listWithPython, unzip } from '../zip-readers/index.ts';
import { useSavingBrowser } from './save-site.ts';

const SIZE = Math.round(4.1 * 2 ** 30);
const LAST = { name: 'last.txt', size: 4, crc: crc32('last') };

const script = bundleOf("import { saveZip } from 'blobwright/zip'; window.saveZip = saveZip");

/** A file that takes almost no disk: zeros, with a different mark every 100 MB and at its end. */
async function sparseFilm() {
  const path = join(scratchFolder(), 'film.mp4');
  const file = openSync(path, 'w');
  for (let start = SIZE - 10; start > 0; start -= 1e8) writeSync(file, `${start}`, start);
  closeSync(file);
  let crc = 0;
  for await (const part of createReadStream(path, { highWaterMark: 2 ** 22 }))
    crc = crc32(part, crc);
  return { path, crc };
}

/** Runs `saving` in the page, and holds its archive to a listing. Resolves to the archive's size. */
async function expectArchive(browser, saving, listing) {
  await browser.page.addScriptTag({ content: await script });
  const rise = await peakMemoryRise(browser.pid, async () => {
    await browser.page.evaluate(saving, SIZE);
    await waitForDownloads(browser.downloadFolder, 1, { patience: 120_000 });
  });
  console.log(`Memory rose by ${Math.round(rise)} MB.`);

  const archive = join(browser.downloadFolder, 'a.zip');
  // Info-ZIP is slow at checksums, so it only has to find its way to the last file.
  const found = [listWithPython(archive), listWithJava(archive), unzip('-p', archive, LAST.name)];
  expect(await Promise.all(found)).toEqual([[listing], [listing], 'last']);
  expect(rise).toBeLessThan(300);
  return statSync(archive).size;
}

describe.runIf(canMeasureMemory)('an entry of 4.1 GiB', { timeout: 900_000 }, () => {
  describe.each(['chromium', 'firefox'])('in %s', (name) => {
    const browser = useSavingBrowser(name);

    test('comes whole from a picked file, in under 300 MB', async () => {
      const { path, crc } = await sparseFilm();
      await browser.page.evaluate(() => (document.body.innerHTML = '<input type="file">'));
      await browser.page.setInputFiles('input', path);
      const saving = () =>
        saveZip(
          [document.querySelector('input').files[0], { name: 'last.txt', data: 'last' }],
          'a.zip',
        );
      const listing = [{ name: 'film.mp4', size: SIZE, crc }, LAST];
      expect(await expectArchive(browser, saving, listing)).toBeGreaterThan(SIZE);
    });
  });

  describe('in webkit', () => {
    const browser = useSavingBrowser('webkit');

    test('is deflated from a stream of unknown size, in under 300 MB', async () => {
      function saving(size) {
        async function* zeros() {
          const chunk = new Uint8Array(2 ** 20);
          for (let left = size; left > 0; left -= chunk.length) yield chunk.subarray(0, left);
        }
        return saveZip(
          [
            { name: 'zeros', data: zeros() },
            { name: 'last.txt', data: 'last' },
          ],
          'a.zip',
        );
      }
      const chunk = Buffer.alloc(2 ** 20);
      let crc = 0;
      for (let left = SIZE; left > 0; left -= chunk.length)
        crc = crc32(chunk.subarray(0, left), crc);
      const listing = [{ name: 'zeros', size: SIZE, crc }, LAST];
      expect(await expectArchive(browser, saving, listing)).toBeLessThan(SIZE / 100);
    });
  });
});
