// Saves of what servers answer, and under the names that browsers give themselves.
import { text } from 'node:stream/consumers';
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { PAGE, savingBrowsers, useSavingBrowser } from './save-site.ts';

const ANDROID =
  'Mozilla/5.0 (Linux; Android 13; wv) AppleWebKit/537.36 (KHTML, like Gecko) Version/4.0 Chrome/120.0';
const IPHONE =
  'Mozilla/5.0 (iPhone; CPU iPhone OS 17_0 like Mac OS X) AppleWebKit/605.1.15 (KHTML, like Gecko)';
const MAC =
  'Mozilla/5.0 (Macintosh; Intel Mac OS X 10_15_7) AppleWebKit/605.1.15 (KHTML, like Gecko) Version/17.0 Safari/605.1.15';

const BROWSERS = {
  vivo: `${ANDROID} Mobile Safari/537.36 VivoBrowser/18.9.0.0`,
  'opera-mini': `${ANDROID} Mobile Safari/537.36 OPR/62.0.2254.60822`,
  'opera-ios': `${IPHONE} Version/17.0 OPT/4.2.3 Mobile/15E148`,
  'yandex-lite': `${ANDROID} YaBrowser/21.1.0.188 (lite) Mobile Safari/537.36`,
};
const APPS = {
  facebook: `${IPHONE} Mobile/21A329 Safari/604.1 [FBAN/FBIOS;FBAV/440.0.0.36.106]`,
  line: `${IPHONE} Mobile/15E148 Safari Line/13.18.0`,
  snapchat: `${IPHONE} Version/17.0 Mobile/15E148 Snapchat/12.64.0.65 (like Safari/604.1)`,
};

describe.each(savingBrowsers)('in %s', (name) => {
  const browser = useSavingBrowser(name);
  const run = (action, argument?) => browser.page.evaluate(action, argument);
  const answer = (path, status, headers, body?) => {
    browser.routes[path] = (_, response) => response.writeHead(status, headers).end(body);
  };
  const attachment = (name) => ({ 'Content-Disposition': `attachment; filename=${name}` });

  /** Files start in order, so any other would be on disk before this one. */
  async function expectNoFile() {
    await run(() => blobwright.save('z', 'z.txt'));
    expect(await browser.texts(1)).toEqual({ 'z.txt': 'z' });
  }

  test.for([undefined, "frame-src 'none'"])(
    'a redirect to another origin never replaces the page (policy: %s)',
    async (policy) => {
      const headers = policy && { 'Content-Security-Policy': policy };
      answer('/app', 200, { 'Content-Type': 'text/html', ...headers }, PAGE);
      answer('/own.txt', 200, { 'Content-Type': 'text/plain' }, 'own');
      answer('/to-text', 302, { Location: browser.otherURL + 'text' });
      answer('/text', 200, { 'Content-Type': 'text/plain' }, 'text');
      answer('/to-file', 302, { Location: browser.otherURL + 'file' });
      answer('/file', 200, attachment('file.txt'), 'file');
      await browser.page.goto(browser.url + 'app');
      await run(async () => {
        // It rejects if the text comes soon enough.
        await blobwright.download('/to-text', { mode: 'browser' }).catch(() => {});
        blobwright.saveAs('/to-text', 'text.txt');
        await blobwright.download('/own.txt', { mode: 'browser' });
        await blobwright.download('/to-file', { mode: 'browser' });
      });
      expect(await browser.texts(2)).toEqual({ 'own.txt': 'own', 'file.txt': 'file' });
      expect(browser.requested.filter((path) => path === '/text').length).toBeGreaterThan(1);
      expect(await run(() => location.pathname)).toBe('/app');
      for (const tab of browser.context.pages()) if (tab !== browser.page) await tab.close();
    },
  );

  test('a POST answered with X-Frame-Options is saved, or the error names the header', async () => {
    const headers = { 'X-Frame-Options': 'DENY', 'Set-Cookie': 'fileDownload=true; Path=/' };
    answer('/denied', 200, { ...attachment('a.txt'), ...headers }, 'a');
    const outcome = await run(() =>
      blobwright
        .download('/denied', { mode: 'browser', body: { a: 1 }, cookie: true })
        .catch(({ message }) => message),
    );
    expect(browser.requested.filter((path) => path === '/denied')).toHaveLength(1);
    if (name.startsWith('webkit')) {
      expect(outcome).toMatch(/X-Frame-Options.*`mode: 'fetch'`/);
      await run(() => blobwright.download('/denied', { body: { a: 1 } }));
    }
    expect(await browser.texts(1)).toEqual({ 'a.txt': 'a' });
  });

  test('a __Host- cookie does not pass for the next answer', async ({ skip }) => {
    const takesSecureCookies = await run(() => {
      document.cookie = '__Host-probe=1; Secure; Path=/';
      return document.cookie.includes('__Host-probe');
    });
    skip(!takesSecureCookies, 'it takes no Secure cookie from the loopback without TLS');
    const cookie = { 'Set-Cookie': '__Host-dl=1; Secure; Path=/' };
    answer('/good', 200, { ...attachment('a.txt'), ...cookie }, 'a');
    answer('/bad', 500, { 'Content-Type': 'text/html' }, 'Sorry');
    const outcomes = await run(async () => {
      const outcome = (url) =>
        blobwright.download(url, { mode: 'browser', cookie: '__Host-dl=1' }).then(
          ({ status }) => status,
          ({ name }) => name,
        );
      return [await outcome('/good'), document.cookie.includes('-dl'), await outcome('/bad')];
    });
    expect(outcomes).toEqual(['started', false, 'NotReadableError']);
    expect(await browser.texts(1)).toEqual({ 'a.txt': 'a' });
  });

  test('an answer that is no file saves none, and the error names the cause', async () => {
    answer('/204', 204);
    answer('/205', 205);
    answer('/hidden', 200, {}, 'a');
    answer('/moved', 302, { Location: '/hidden' });
    const errors = await run(async (other) => {
      const { download, save } = blobwright;
      const failure = (saving) => saving.catch(({ name, message }) => `${name} ${message}`);
      const errors = [
        await failure(download('/204')),
        await failure(save(fetch('/205'), 'a')),
        await failure(save(fetch(other + 'hidden', { mode: 'no-cors' }), 'a')),
        await failure(save(fetch('/moved', { redirect: 'manual' }), 'a')),
        await failure(download('/hidden', { method: 'HEAD' })),
      ];
      delete window.fetch;
      return [...errors, await failure(download('/204'))];
    }, browser.otherURL);
    expect(errors).toEqual(
      [/^HttpError.*204/, /^HttpError.*205/, /CORS/, /redirects/, /HEAD/, /^HttpError.*204/].map(
        (pattern) => expect.stringMatching(pattern),
      ),
    );
    await expectNoFile();
  });

  test('progress never passes its total for a compressed answer of another origin', async () => {
    const body = gzipSync('a'.repeat(100_000));
    const headers = { 'Content-Encoding': 'gzip', 'Content-Length': body.length };
    answer('/zipped', 200, { ...headers, 'Access-Control-Allow-Origin': '*' }, body);
    const progress = await run(async (url) => {
      const seen = [];
      const onProgress = ({ loaded, total }) => seen.push([loaded, total ?? Infinity]);
      await blobwright.download(url, { name: 'a.txt', onProgress });
      delete window.fetch;
      await blobwright.download(url, { name: 'b.txt', onProgress });
      return seen;
    }, browser.otherURL + 'zipped');
    expect(progress).toContainEqual([100_000, Infinity]);
    expect(progress.filter(([loaded, total]) => loaded > total)).toEqual([]);
    const whole = 'a'.repeat(100_000);
    expect(await browser.texts(2)).toEqual({ 'a.txt': whole, 'b.txt': whole });
  });

  test('a name that the caller did not give comes from all that is known', async () => {
    const pdf = { 'Content-Type': 'application/pdf' };
    answer('/invoices/42', 200, pdf, '1');
    answer('/export.php', 200, { 'Content-Type': 'text/csv; charset=utf-8' }, '2');
    answer(
      '/quoted',
      200,
      { 'Content-Disposition': `attachment; filename*=UTF-8''"test.csv";` },
      '3',
    );
    answer('/named', 200, { ...pdf, ...attachment('paper') }, '4');
    await run(() => {
      const { download, save, saveAs } = blobwright;
      const blob = (type) => new Blob(['b'], { type });
      saveAs(blob('text/csv'), 'report');
      saveAs(blob('text/plain'), 'plain');
      saveAs(blob('a/b'), 'unknown');
      return Promise.all([
        ...['/invoices/42', '/export.php', '/quoted'].map((url) => download(url)),
        save(fetch('/named')),
        download('/invoices/42', { name: 'given' }),
        save(blob('text/csv'), 'kept'),
      ]);
    });
    expect(await browser.texts(9)).toEqual({
      '42.pdf': '1',
      'export.csv': '2',
      'test.csv': '3',
      'paper.pdf': '4',
      given: '1',
      'report.csv': 'b',
      plain: 'b',
      unknown: 'b',
      kept: 'b',
    });
  });

  test('a field without a value is not sent', async () => {
    browser.routes['/echo'] = async (request, response) =>
      response.writeHead(200, attachment(request.url.slice(6))).end(await text(request));
    await run(async () => {
      const body = { year: 2026, team: undefined, tags: [null] };
      await blobwright.download('/echo?a.txt', { body });
      await blobwright.download('/echo?b.txt', { body, mode: 'browser' });
    });
    expect(await browser.texts(2)).toEqual({ 'a.txt': 'year=2026', 'b.txt': 'year=2026' });
  });

  describe('with an emulated user agent', () => {
    /** Saves a file for each set of members of `navigator`, and tells the route or the error. */
    const routesAs = (navigators, hasFallback?) =>
      run(
        async ([navigators, hasFallback]) => {
          const routes = [];
          for (const [name, { refusal, ...members }] of navigators) {
            const share = () => Promise.reject(new DOMException('', refusal));
            for (const [key, value] of Object.entries({
              ...members,
              share,
              canShare: () => true,
            })) {
              Object.defineProperty(navigator, key, { value, configurable: true });
            }
            const options = hasFallback ? { fallback() {} } : {};
            routes.push(
              await blobwright.save(name, name, options).then(
                ({ via }) => via,
                ({ name }) => name,
              ),
            );
          }
          return routes;
        },
        [Object.entries(navigators), hasFallback],
      );
    const named = (agents) =>
      Object.fromEntries(Object.entries(agents).map(([name, userAgent]) => [name, { userAgent }]));

    test('a browser that is built on a WebView gets the link', async () => {
      expect(await routesAs(named(BROWSERS))).toEqual(Array(4).fill('anchor'));
      const names = Object.keys(BROWSERS);
      expect(await browser.texts(4)).toEqual(Object.fromEntries(names.map((name) => [name, name])));
    });

    test("an app's WebView gives the file to `fallback`, and a browser does not", async () => {
      const routes = await routesAs(named({ ...APPS, vivo: BROWSERS.vivo }), true);
      expect(routes).toEqual(['fallback', 'fallback', 'fallback', 'anchor']);
      expect(await browser.texts(1)).toEqual({ vivo: 'vivo' });
    });

    test("a Mac's Dock has no share sheet, and one that refuses gives way", async () => {
      const routes = await routesAs({
        dock: { userAgent: MAC, standalone: true, maxTouchPoints: 0, refusal: 'AbortError' },
        ipad: { userAgent: MAC, standalone: true, maxTouchPoints: 5, refusal: 'AbortError' },
        late: { userAgent: IPHONE, standalone: true, refusal: 'NotAllowedError' },
      });
      expect(routes).toEqual(['anchor', 'AbortError', 'anchor']);
      expect(await browser.texts(2)).toEqual({ dock: 'dock', late: 'late' });
    });
  });
});
