// Penumbra, a library from npm that was written for StreamSaver, runs unchanged through the alias.
import { randomBytes } from 'node:crypto';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { unzipSync } from 'fflate';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { takeDownloads } from '../downloads.ts';
import { browserNames } from '../open-browser.ts';
import { useSavingBrowser } from '../e2e/save-site.ts';
import { installApp, npm } from './install-app.ts';

const app = mkdtempSync(join(tmpdir(), 'blobwright-streamsaver-'));
beforeAll(async () => npm(await installApp('streamsaver', app), 'run', 'build'), 300_000);
afterAll(() => rmSync(app, { recursive: true, force: true }));

const film = randomBytes(9e6);

test('the bundle has none of StreamSaver, and `require` gives the object that takes settings', () => {
  expect(readFileSync(join(app, 'dist/main.js'), 'utf8')).not.toContain('jimmywarting.github.io');
  const required = createRequire(join(app, 'main.js'))('blobwright/streamsaver');
  expect([required.default === required, required.supported]).toEqual([true, true]);
});

describe.each(browserNames)('in %s', (name) => {
  const browser = useSavingBrowser(name);

  test('Penumbra saves a file, and a zip for which it announces too small a size', async () => {
    browser.routes['/film'] = (_, response) => response.end(film);
    browser.routes['/app.js'] = (_, response) =>
      response.end(readFileSync(join(app, 'dist/main.js')));
    await browser.page.addScriptTag({ url: '/app.js' });
    await browser.page.evaluate(async (size) => {
      const fetched = async (path) => ({ path, size, stream: (await fetch('/film')).body });
      penumbra.save([await fetched('film.mp4')], 'é film.mp4');
      const zip = penumbra.saveZip({ name: 'films', size });
      await zip.write(await fetched('a.mp4'), await fetched('b.mp4'));
      await zip.close();
    }, film.length);

    const saved = await takeDownloads(browser.downloadFolder, 2);
    const files = Object.fromEntries(saved.map(({ name, bytes }) => [name, bytes]));
    const { 'films.zip': archive, ...single } = files;
    const all = Object.entries({ ...single, ...unzipSync(archive) });
    expect(all.map(([name, bytes]) => [name, film.equals(bytes)])).toEqual([
      ['é film.mp4', true],
      ['a.mp4', true],
      ['b.mp4', true],
    ]);
  });
});
