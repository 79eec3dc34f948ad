import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, test } from 'vitest';
import largeSaves from '../bench/large-save.bench.ts';
import { canMeasureMemory } from '../bench/peak-memory.ts';
import { takeDownloads } from '../downloads.ts';
import { savingBrowsers, useSavingBrowser } from './save-site.ts';
import { scratchFolder } from '../scratch-folder.ts';

const [inOrder, outOfOrder] = largeSaves;

test.runIf(canMeasureMemory).each(savingBrowsers)(
  '2^31 + 1 bytes arrive whole in %s',
  { timeout: 600_000 },
  async (name) => {
    const { figures } = await inOrder.run(name);
    expect(figures[0].readings).toMatch(/^2147483649 bytes/);
  },
);

test.runIf(canMeasureMemory).each(outOfOrder.engines)(
  '1 GiB that is written out of order arrives whole in %s',
  { timeout: 600_000 },
  async (name) => {
    const { figures } = await outOfOrder.run(name);
    expect(figures[0].readings).toMatch(/^1073741824 bytes/);
  },
);

describe.each(savingBrowsers)('in %s', (name) => {
  const browser = useSavingBrowser(name);

  test('a stream that stalls for 40 s arrives whole, with a service worker and without', async () => {
    const routes = await browser.page.evaluate(async () => {
      const wait = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
      async function* stalling() {
        yield 'a'.repeat(5e6);
        await wait(40_000);
        yield 'z';
      }
      let plain;
      // By then the first batch has found its store.
      await new Promise((stored) => {
        const onProgress = ({ loaded }) => loaded === 5e6 && stored();
        plain = blobwright.save(stalling(), 'plain.txt', { onProgress });
      });
      Object.defineProperty(navigator, 'storage', { value: undefined });
      const served = blobwright.save(stalling(), 'served.txt', {
        serviceWorker: '/blobwright-sw.js',
      });
      return [(await plain).via, (await served).via];
    });
    expect(routes).toEqual(['anchor', 'service-worker']);
    const whole = Object.entries(await browser.texts(2)).map(([name, text]) => [
      name,
      text === 'a'.repeat(5e6) + 'z',
    ]);
    expect(whole).toEqual([
      ['plain.txt', true],
      ['served.txt', true],
    ]);
  });

  test.runIf(name === 'chromium')(
    'LibreOffice shows the non-ASCII text of a Word export',
    async () => {
      const text = 'Zoë’s résumé: Привет, 中文';
      await browser.page.evaluate(
        (text) =>
          blobwright.save(blobwright.toWordDocument(`<h1>${text}</h1>`, { title: '<é>' }), 'a.doc'),
        text,
      );
      const [{ name, bytes }] = await takeDownloads(browser.downloadFolder, 1);
      const folder = scratchFolder();
      writeFileSync(join(folder, name), bytes);
      const profile = `-env:UserInstallation=${pathToFileURL(folder)}/profile`;
      execFileSync(
        'soffice',
        [profile, '--headless', '--convert-to', 'txt:Text (encoded):UTF8', 'a.doc'],
        { cwd: folder },
      );
      expect(readFileSync(join(folder, 'a.txt'), 'utf8').trim()).toBe(text);
    },
  );
});
