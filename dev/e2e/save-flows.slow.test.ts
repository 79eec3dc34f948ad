// Saves amid what pages do: leaving, closing, framing, and stubbing their timers.
import { describe, expect, test } from 'vitest';
import { PAGE, savingBrowsers, useSavingBrowser } from './save-site.ts';

const HOST_POLICY = "frame-src 'self' http://127.0.0.1:*";

describe.each(savingBrowsers)('in %s', (name) => {
  const browser = useSavingBrowser(name);
  const run = (action, argument?) => browser.page.evaluate(action, argument);

  /** Serves a page that runs `script` once it has loaded. */
  function serve(path, script = '', policy?) {
    browser.routes[path] = (_, response) =>
      response
        .writeHead(200, {
          'Content-Type': 'text/html',
          ...(policy && { 'Content-Security-Policy': policy }),
        })
        .end(`${PAGE}<script>onload = () => setTimeout(async () => { ${script} })</script>`);
  }

  /** Waits for one file, and tells its name, its length and the characters that it holds. */
  async function fileOnDisk() {
    const files = Object.entries(await browser.texts(1));
    return files.map(([name, text]) => [name, text.length, text.replace(/(a+)/, 'a')]);
  }

  /** Shows a frame until it posts a message, and resolves to that. */
  const showFrame = (url) =>
    run(
      (src) =>
        new Promise((resolve) => {
          const frame = Object.assign(document.createElement('iframe'), { src });
          onmessage = ({ data }) => {
            frame.remove();
            resolve(data);
          };
          document.body.append(frame);
        }),
      url,
    );

  const SAVES = {
    text: [3, "blobwright.save('aaa', 'a.txt')"],
    'a large Blob': [2e7, "blobwright.save(new Blob(['a'.repeat(2e7)]), 'a.txt')"],
    'a large stream': [
      6e6,
      "blobwright.save(new Response('a'.repeat(6e6)), 'a.txt', { serviceWorker: '/blobwright-sw.js' })",
    ],
    "the browser's own request": [3, "blobwright.download('/a.txt', { mode: 'browser' })"],
  };
  browser.routes['/a.txt'] = (_, response) =>
    response.setHeader('Content-Type', 'text/plain').end('aaa');

  test.for([
    ['text', "location.href = '/next'"],
    ['a large Blob', "location.replace('/next')"],
    ['a large stream', "location.href = '/next'"],
    ["the browser's own request", "location.href = '/next'"],
    ['text', "document.body.innerHTML = '<form action=/next>'; document.forms[0].submit()"],
  ])('a page saves %s, and then: %s', async ([what, leave]) => {
    const [size, saving] = SAVES[what];
    serve('/leaving', `await ${saving}; ${leave}`);
    serve('/next');
    await browser.page.goto(browser.url + 'leaving', { waitUntil: 'commit' });
    await browser.page.waitForURL(/next/);
    expect(await fileOnDisk()).toEqual([['a.txt', size, 'a']]);
  });

  test.for(['a large Blob', 'a large stream'])('a window saves %s and closes', async (what) => {
    const [size, saving] = SAVES[what];
    serve('/closing', `await ${saving}; close()`);
    await run(() => void (window.opened = open('/closing')));
    await expect.poll(() => run(() => opened.closed)).toBe(true);
    expect(await fileOnDisk()).toEqual([['a.txt', size, 'a']]);
  });

  test.for([
    ['text', 'url'],
    ['a large stream', 'url'],
    ['a large Blob', 'otherURL'],
  ])('a frame saves %s and is removed, under `frame-src`: %s', async ([what, origin]) => {
    const [size, saving] = SAVES[what];
    serve('/host', '', HOST_POLICY);
    const policy = origin === 'url' && HOST_POLICY;
    serve('/framed', `parent.postMessage((await ${saving}).status, '*')`, policy);
    await browser.page.goto(browser.url + 'host');
    expect(await showFrame(browser[origin] + 'framed')).toBe('started');
    expect(await fileOnDisk()).toEqual([['a.txt', size, 'a']]);
  });

  test('a frame of another origin with `frame-src` of its own saves, or says why not', async () => {
    serve('/host', '', HOST_POLICY);
    serve(
      '/framed',
      `const outcome = (name, options) =>
        blobwright.save('a', name, options).then(({ via }) => via, ({ message }) => message);
      const first = await outcome('a.txt');
      // Emulates the pop-up blocker.
      window.open = () => null;
      const rest = [await outcome('b.txt', { fallback() {} }), await outcome('c.txt')];
      parent.postMessage([first, ...rest], '*');`,
      "frame-src 'none'",
    );
    await browser.page.goto(browser.url + 'host');
    const outcomes = await showFrame(browser.otherURL + 'framed');
    if (name !== 'chromium') {
      expect(outcomes).toEqual(['anchor', 'fallback', expect.stringContaining('frame-src blob:')]);
      expect(await browser.texts(1)).toEqual({ 'a.txt': 'a' });
    } else {
      expect(outcomes).toEqual(['anchor', 'anchor', 'anchor']);
      expect(await browser.texts(3)).toEqual({ 'a.txt': 'a', 'b.txt': 'a', 'c.txt': 'a' });
    }
  });

  test('an ordinary page waits for no timer that only a closing window needs', async () => {
    const longest = await run(async () => {
      const { setTimeout } = window;
      const waits = [];
      window.setTimeout = (action, ms) => (waits.push(ms), setTimeout(action, ms));
      await blobwright.save('a', 'a.txt');
      return Math.max(...waits.filter((ms) => ms < 10_000));
    });
    expect(longest).toBe(200);
    expect(await browser.texts(1)).toEqual({ 'a.txt': 'a' });
  });

  test.for([true, false])('a stub of setTimeout blocks no save (second clock: %s)', async (has) => {
    await run(async (hasSecondClock) => {
      if (!hasSecondClock) delete AbortSignal.timeout;
      const { setTimeout } = window;
      window.setTimeout = () => 0;
      const first = blobwright.save('a', 'a.txt');
      if (hasSecondClock) await first;
      window.setTimeout = setTimeout;
      await Promise.all([blobwright.save('b', 'b.txt'), blobwright.save('c', 'c.txt')]);
    }, has);
    expect(await browser.texts(3)).toEqual({ 'a.txt': 'a', 'b.txt': 'b', 'c.txt': 'c' });
  });
});
