import { readdirSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { browserNames } from '../open-browser.ts';
import { useSavingBrowser } from './save-site.ts';
import { watchDownload } from './watch-download.ts';

const LIVE = { live: true, serviceWorker: '/blobwright-sw.js' };

describe.each(browserNames)('a live download in %s', (name) => {
  const browser = useSavingBrowser(name);
  const run = (action, argument?) => browser.page.evaluate(action, argument);

  async function begin(options?) {
    const hasBegun = watchDownload(browser);
    await run(
      (options) => (window.stream = blobwright.createWriteStream('a.txt', options)).write('a'),
      { ...LIVE, ...options },
    );
    await expect.poll(hasBegun).toBe(true);
  }

  test('begins with the first chunk, uses no quota, and ends whole', async () => {
    await begin({ size: 5e6 + 1 });
    const seen = await run(async () => {
      await stream.write('b'.repeat(5e6));
      const root = await navigator.storage?.getDirectory?.();
      const stored = [...(await caches.keys()), ...(await Array.fromAsync(root?.keys() ?? []))];
      await stream.close();
      return { stored, via: (await stream.result).via };
    });
    expect(seen).toEqual({ stored: [], via: 'service-worker' });
    expect((await browser.texts(1))['a.txt'] === 'a' + 'b'.repeat(5e6)).toBe(true);
  });

  // CORS can hide that a response is compressed, and its Content-Length is then too small.
  test('is whole if it is longer than announced, or empty', async () => {
    await run(async (options) => {
      const headers = { 'Content-Length': 1000 };
      await blobwright.save(new Response('a'.repeat(3e5), { headers }), 'a.txt', options);
      await blobwright.createWriteStream('b.txt', options).close();
    }, LIVE);
    const texts = await browser.texts(2);
    expect([texts['a.txt'] === 'a'.repeat(3e5), texts['b.txt']]).toEqual([true, '']);
  });

  test('leaves no file after an abort', async ({ skip }) => {
    skip(name !== 'chromium', 'it keeps what it has of a failed download');
    await begin();
    await run(() => stream.write(new Uint8Array(2e6)));
    await run(() => stream.abort().then(() => blobwright.save('z', 'z.txt')));
    await expect.poll(() => readdirSync(browser.downloadFolder)).toEqual(['z.txt']);
  });
});
