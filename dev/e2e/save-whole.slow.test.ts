// A save that reports success gives the whole file, whatever the page or the server does.
import { randomBytes } from 'node:crypto';
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { takeDownloads } from '../downloads.ts';
import { browserNames } from '../open-browser.ts';
import { PAGE, useSavingBrowser } from './save-site.ts';

const CORS = { 'Access-Control-Allow-Origin': '*' };

describe.each(browserNames)('in %s', (name) => {
  const browser = useSavingBrowser(name);
  const run = (action, argument?) => browser.page.evaluate(action, argument);
  const answer = (path, status, headers, body?) => {
    browser.routes[path] = (_, response) => response.writeHead(status, headers).end(body);
  };

  test('a page that has wrapped createComment still saves', async () => {
    await run(() => {
      const { createComment } = document;
      document.createComment = (text) => createComment.call(document, text);
      blobwright.saveAs(new Blob(['a']), 'a.txt');
      return blobwright.save('b', 'b.txt');
    });
    expect(await browser.texts(2)).toEqual({ 'a.txt': 'a', 'b.txt': 'b' });
  });

  test('a Blob is a chunk where Blobs have no stream(), and our own URLs are no leak', async () => {
    const leaks = await run(async () => {
      delete Blob.prototype.stream;
      async function* chunks() {
        yield* [new Blob([]), new Blob(['a'.repeat(600_000), 'b']), 'c'];
      }
      await blobwright.save(chunks(), 'a.txt');
      return blobwright.listObjectURLs();
    });
    expect(leaks).toEqual([]);
    expect((await browser.texts(1))['a.txt'] === 'a'.repeat(600_000) + 'bc').toBe(true);
  });

  test('text is written in ISO-8859-16, for which WebKit has no decoder', async () => {
    await run(() => blobwright.save('Și €', 'a.txt', { encoding: 'iso-8859-16' }));
    const [{ bytes }] = await takeDownloads(browser.downloadFolder, 1);
    expect(bytes.toString('hex')).toBe('aa6920a4');
  });

  test('an answer that is cut short, or is a part that nobody asked for, saves nothing', async () => {
    const headers = { ...CORS, 'Content-Type': 'application/pdf', 'Content-Length': 200_000 };
    browser.routes['/cut'] = (_, response) =>
      response
        .writeHead(200, { ...headers, Connection: 'close' })
        .write(Buffer.alloc(100_000), () => response.socket.end());
    answer('/part', 206, { ...CORS, 'Content-Range': 'bytes 0-3/5000' }, 'part');
    answer('/all', 206, { 'Content-Range': 'bytes 0-2/3' }, 'all');
    const errors = await run(async (other) => {
      const { download, openInline, save, saveAs } = blobwright;
      const errors = [];
      const fails = async (saving) => errors.push(await saving.catch(({ name }) => name));
      // Where it gets no file, saveAs leaves the URL to a new tab.
      const { dispatchEvent } = HTMLAnchorElement.prototype;
      for (const path of ['cut', 'part']) {
        await new Promise((resolve) => {
          HTMLAnchorElement.prototype.dispatchEvent = function () {
            resolve(errors.push(this.target));
          };
          saveAs(other + path, 'a');
        });
      }
      HTMLAnchorElement.prototype.dispatchEvent = dispatchEvent;

      await fails(save(fetch('/cut')));
      const target = document.body.appendChild(document.createElement('iframe'));
      await fails(openInline(fetch('/cut'), { target }));
      await download('/all');
      await download('/part', { headers: { Range: 'bytes=0-3' } });
      for (let turn = 0; turn < 2; turn++) {
        for (const url of ['/cut', other + 'cut', '/part']) await fails(download(url));
        delete window.fetch;
      }
      return errors;
    }, browser.otherURL);
    const downloads = ['TypeError', 'TypeError', 'HttpError'];
    expect(errors).toEqual([
      '_blank',
      '_blank',
      'TypeError',
      'TypeError',
      ...downloads,
      ...downloads,
    ]);
    expect(await browser.texts(2)).toEqual({ all: 'all', part: 'part' });
  });

  test('an answer that grew when another origin compressed it is not taken for cut', async () => {
    const contents = [Buffer.from('a'), randomBytes(300_000)];
    contents.forEach((content, index) => {
      const body = gzipSync(content);
      const headers = { ...CORS, 'Content-Encoding': 'gzip', 'Content-Length': body.length };
      answer(`/${index}`, 200, headers, body);
    });
    await run(async (other) => {
      blobwright.saveAs(other + 0, 'a');
      await blobwright.download(other + 0, { name: 'b' });
      await blobwright.download(other + 1, { name: 'c' });
      delete window.fetch;
      await blobwright.download(other + 1, { name: 'd' });
    }, browser.otherURL);
    const files = await takeDownloads(browser.downloadFolder, 4);
    expect(files.map(({ bytes }, index) => bytes.equals(contents[index >> 1]))).toEqual(
      Array(4).fill(true),
    );
  });

  test('under Trusted Types a stream goes to the next store, or to a trusted worker', async () => {
    const policy = { 'Content-Security-Policy': "require-trusted-types-for 'script'" };
    const script = `<script>window.routes = (async () => {
      Object.defineProperty(navigator, 'storage', { value: undefined });
      const save = async (name, serviceWorker) =>
        (await blobwright.save(new Response('a'.repeat(5 << 20)), name, { serviceWorker })).via;
      const url = '/blobwright-sw.js';
      const trusted = trustedTypes.createPolicy('app', { createScriptURL: String });
      return [await save('a', url), await save('b', trusted.createScriptURL(url))];
    })().catch(String).then((routes) => fetch('/routes?' + routes))</script>`;
    answer('/app', 200, { 'Content-Type': 'text/html', ...policy }, PAGE + script);
    const routes = new Promise((resolve) => {
      browser.routes['/routes'] = (request, response) => resolve(request.url, response.end());
    });
    await browser.page.goto(browser.url + 'app');
    expect(await routes).toBe('/routes?anchor,service-worker');
    expect(Object.values(await browser.texts(2)).map(({ length }) => length)).toEqual([
      5 << 20,
      5 << 20,
    ]);
  });

  test("mode 'browser' in a sandboxed frame gives a file or an error", async () => {
    answer('/a.txt', 200, { 'Content-Type': 'text/plain' }, 'a');
    answer('/b.txt', 200, { 'Content-Disposition': 'attachment; filename=b.txt' }, 'b');
    const script = `<script>(async () => {
      const outcome = (url) => blobwright.download(url, { mode: 'browser' }).then(({ status }) => status, ({ name }) => name);
      parent.postMessage([await outcome('/a.txt'), await outcome('/b.txt')], '*');
    })()</script>`;
    answer('/framed', 200, { 'Content-Type': 'text/html' }, PAGE + script);
    const outcomes = await run(
      () =>
        new Promise((resolve) => {
          onmessage = ({ data }) => resolve(data);
          document.body.innerHTML =
            '<iframe sandbox="allow-scripts allow-downloads" src="/framed"></iframe>';
        }),
    );
    expect(outcomes).toEqual(['NotReadableError', 'started']);
    expect(await browser.texts(1)).toEqual({ 'b.txt': 'b' });
  });
});
