import { describe, expect, test, vi } from 'vitest';
import { useSavingBrowser } from './save-site.ts';

describe('saving, emulated in chromium', () => {
  const browser = useSavingBrowser('chromium');
  const run = (action) => browser.page.evaluate(action);

  test('an installed iOS app gets the share sheet, and a WebView the fallback', async () => {
    const seen = await run(async () => {
      const taken = [];
      const fallback = async (blob, name) => void taken.push([name, blob.type, await blob.text()]);
      const as = (members) =>
        Object.entries(members).forEach(([key, value]) =>
          Object.defineProperty(navigator, key, { value, configurable: true }),
        );
      const outcome = (saving) =>
        saving.then(
          ({ via }) => via,
          ({ name }) => name,
        );
      const outcomes = [];
      as({
        userAgent:
          'Mozilla/5.0 (iPhone; CPU iPhone OS 17_0 like Mac OS X) AppleWebKit/605.1.15 Mobile/15E148',
      });
      outcomes.push(await outcome(blobwright.save('a', 'a.csv')));
      outcomes.push(await outcome(blobwright.save('b', 'b.csv', { fallback })));
      as({
        standalone: true,
        canShare: () => true,
        share: ({ files }) => fallback(files[0], files[0].name),
      });
      outcomes.push(await outcome(blobwright.save('c', 'c.pdf')));
      as({ share: () => Promise.reject(new DOMException('', 'AbortError')) });
      outcomes.push(await outcome(blobwright.save('d', 'd.pdf', { fallback })));
      as({
        standalone: false,
        userAgent: 'Mozilla/5.0 (Linux; Android 14; wv) Chrome/120.0 Safari/537.36',
      });
      outcomes.push(await outcome(blobwright.save('e', 'e.json', { fallback })));
      await blobwright.save('f', 'f.txt', { fallback: blobwright.saveAs });
      return { outcomes, taken };
    });
    expect(seen.outcomes).toEqual([
      'NotSupportedError',
      'fallback',
      'share',
      'AbortError',
      'fallback',
    ]);
    expect(seen.taken).toEqual([
      ['b.csv', 'text/csv', 'b'],
      ['c.pdf', 'application/pdf', 'c'],
      ['e.json', 'application/json', 'e'],
    ]);
    expect(await browser.texts(1)).toEqual({ 'f.txt': 'f' });
    expect(browser.page.url()).toBe(browser.url);
  });

  test('without fetch, a download reports progress and can be aborted', async () => {
    const closed = vi.fn();
    browser.routes['/endless'] = (_, response) =>
      response
        .on('close', closed)
        .writeHead(200, { 'Content-Length': 9000, 'Content-Type': 'application/zip' })
        .write(Buffer.alloc(3000));
    const seen = await run(async () => {
      delete window.fetch;
      const controller = new AbortController();
      let total;
      const onProgress = (progress) => ((total = progress.total), controller.abort());
      const ended = await blobwright
        .download('/endless', { signal: controller.signal, onProgress })
        .catch(({ name }) => name);
      return { ended, total };
    });
    expect(seen).toEqual({ ended: 'AbortError', total: 9000 });
    await expect.poll(() => closed).toHaveBeenCalled();
  });

  test('a service worker whose cache fills up streams the rest', async () => {
    browser.routes['/cramped-sw.js'] = (_, response) =>
      response.setHeader('Content-Type', 'text/javascript').end(`
        const { put } = Cache.prototype;
        let puts = 0;
        Cache.prototype.put = function (...args) {
          return puts++ ? Promise.reject(new DOMException('', 'QuotaExceededError')) : put.apply(this, args);
        };
        importScripts('/blobwright-sw.js');`);
    await run(() => {
      Object.defineProperty(navigator, 'storage', { value: undefined });
      const text = ['a', 'b', 'c'].map((letter) => letter.repeat(3e6)).join('');
      return blobwright.save(new Response(text), 'a.txt', { serviceWorker: '/cramped-sw.js' });
    });
    const runs = (await browser.texts(1))['a.txt'].match(/a+|b+|c+/g);
    expect(runs.map((run) => run[0] + run.length)).toEqual(['a3000000', 'b3000000', 'c3000000']);
    expect(await run(() => caches.keys())).toEqual([]);
  });
});
