// Downloads whose answer is cut, stalls, or only looks cut because it is compressed.
import { randomBytes } from 'node:crypto';
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { browserNames } from '../open-browser.ts';
import { useSavingBrowser } from './save-site.ts';

const TEXT = Buffer.from(randomBytes(5000).toString('hex'));

describe.each(browserNames)('in %s', (name) => {
  const browser = useSavingBrowser(name);

  /** Serves a body, or its first `sent` bytes. WebKit hides a cut only after `Connection: close`. */
  function serve(path, body, headers = {}, sent = body.length) {
    browser.routes['/' + path] = (_, response) =>
      response
        .writeHead(200, {
          'Access-Control-Allow-Origin': '*',
          'Content-Length': body.length,
          'Content-Type': 'application/octet-stream',
          Connection: 'close',
          ...headers,
        })
        .write(body.subarray(0, sent), () => response.socket.end());
    return path;
  }

  /** For each URL in turn, `saved` or the name of its error, with the length of an HttpError's body. */
  const outcomes = (urls, options = {}) =>
    browser.page.evaluate(
      async ([urls, options]) => {
        const found = [];
        for (const url of urls) {
          found.push(
            await blobwright.download(url, { ...options, name: `${found.length}.bin` }).then(
              () => 'saved',
              ({ name, body }) => (body === undefined ? name : [name, body.length]),
            ),
          );
        }
        return found;
      },
      [urls, options],
    );

  describe.each(['fetch', 'XMLHttpRequest'])('by %s', (means) => {
    const prepare = () =>
      browser.page.evaluate((means) => {
        // As in an app that has been open for a while.
        performance.setResourceTimingBufferSize(0);
        if (means !== 'fetch') delete window.fetch;
      }, means);

    test('an answer that ends before its Content-Length is refused', async () => {
      const gzip = { 'Content-Encoding': 'gzip' };
      const plain = [
        serve('identity', TEXT, { 'Content-Encoding': 'identity' }, 5000),
        serve('charset', TEXT, { 'Content-Encoding': 'UTF-8' }, 5000),
        serve('tenth', TEXT, {}, 9000),
        serve('small', TEXT.subarray(0, 500), {}, 450),
      ];
      const urls = [...plain, ...plain.map((path) => browser.otherURL + path)];
      serve('gzip', gzipSync(TEXT), gzip, 4000);
      // WebKit gives the compressed size only to Resource Timing, and only for its own origin.
      if (name !== 'webkit') urls.push('gzip', 'moved', browser.otherURL + 'gzip');
      else if (means === 'fetch') urls.push('gzip', 'moved');
      browser.routes['/moved'] = (_, response) =>
        response.writeHead(302, { Location: '/gzip' }).end();
      await prepare();
      expect(await outcomes(urls)).toEqual(urls.map(() => 'TypeError'));
    });

    test('a whole answer that gzip has grown is saved, also from the cache', async () => {
      const files = [Buffer.from('a,b'), randomBytes(300_000)];
      const paths = files.map((file, index) =>
        serve(`grown-${means}-${index}`, gzipSync(file), {
          'Content-Encoding': 'gzip',
          'Cache-Control': 'max-age=600',
        }),
      );
      const once = [...paths, ...paths.map((path) => browser.otherURL + path)];
      await prepare();
      expect(await outcomes([...once, ...once])).toEqual(Array(8).fill('saved'));
      expect(Object.values(await browser.texts(8))).toEqual(
        Array(4).fill(files.map(String)).flat(),
      );
    });

    test('a stalled or endless answer ends in an error, and frees its connection', async () => {
      let open = 0;
      const stall = (path, action) => {
        browser.routes[path] = (_, response) => {
          open++;
          action(response.on('close', () => open--).setHeader('Content-Type', 'application/zip'));
        };
      };
      const flood = (response) =>
        response.write(TEXT, (error) => error || setImmediate(flood, response));
      stall('/stalled-500', (response) => response.writeHead(500).write(TEXT));
      stall('/endless-500', (response) => flood(response.writeHead(500)));
      stall('/silent', () => {});
      stall('/stalled', (response) => response.write(TEXT));
      await prepare();
      expect(await outcomes(['/stalled-500', '/endless-500'])).toEqual([
        ['HttpError', means === 'fetch' ? TEXT.length : 0],
        ['HttpError', means === 'fetch' ? 65_536 : 0],
      ]);
      expect(await outcomes(['/silent', '/stalled'], { timeout: 200 })).toEqual([
        'TimeoutError',
        'TimeoutError',
      ]);
      await expect.poll(() => open).toBe(0);
    });
  });
});
