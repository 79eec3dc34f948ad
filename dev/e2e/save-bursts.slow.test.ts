// Many saves at once, in a browser that stalls, and in pages that limit what a frame may do.
import { describe, expect, test } from 'vitest';
import { browserNames } from '../open-browser.ts';
import { PAGE, pause, useSavingBrowser } from './save-site.ts';

const NO_FRAMES = "frame-src 'none'";

const filesUpTo = (count) =>
  Object.fromEntries(Array.from({ length: count }, (_, index) => [`${index}.txt`, `${index}`]));

describe.each(browserNames)('in %s', (name) => {
  const browser = useSavingBrowser(name);
  browser.routes['/pause'] = (_, response) =>
    response.setHeader('Access-Control-Allow-Origin', '*').end(() => pause(browser.pid, 500));
  browser.routes['/echo'] = ({ url }, response) =>
    response
      .setHeader('Content-Disposition', `attachment; filename=${url.slice(6)}.txt`)
      .end(url.slice(6));

  /** Runs a script in a page, or in a frame if given its attributes, and gives what it returns. */
  async function runIn({ policy = '', frame = undefined, origin = 'url' }, script) {
    browser.routes['/app'] = (_, response) =>
      response.writeHead(200, { 'Content-Type': 'text/html', 'Content-Security-Policy': policy })
        .end(`${PAGE}<script>
          const { download, save, saveAs } = blobwright;
          const each = (count, action) => Promise.all(Array.from({ length: count }, (_, n) => action('' + n)));
          const outcome = async (action) => { try { await action(); return 'done' } catch ({ name }) { return name } };
          const run = async () => { ${script} };
          window.start = run;
          if (top !== self) run().then((result) => top.postMessage(result, '*'));
        </script>`);
    if (frame === undefined) {
      await browser.page.goto(browser.url + 'app');
      return browser.page.evaluate('start()');
    }
    return browser.page.evaluate(
      (html) =>
        new Promise((resolve) => {
          onmessage = ({ data }) => resolve(data);
          document.body.innerHTML = html;
        }),
      `<iframe ${frame} src="${browser[origin]}app"></iframe>`,
    );
  }

  test.for([
    ['a page', {}],
    ['a page that forbids frames', { policy: NO_FRAMES }],
    ['a frame of another origin', { frame: '', origin: 'otherURL' }],
    ['a sandbox', { frame: 'sandbox="allow-scripts allow-downloads"' }],
  ])('20 saves while the browser is paused give 20 files, in %s', async ([, place]) => {
    await runIn(
      place,
      `await fetch('/pause');
      await each(20, (n) => (n % 4 ? save(n, n + '.txt') : saveAs(new Blob([n]), n + '.txt')));`,
    );
    expect(await browser.texts(20)).toEqual(filesUpTo(20));
  });

  test('requests that the browser makes itself all arrive too', async () => {
    await runIn(
      {},
      `await fetch('/pause');
      const ways = [
        (n) => saveAs('/echo?' + n, n + '.txt'),
        (n) => download('/echo?' + n, { mode: 'browser' }),
        (n) => download('/echo?' + n, { mode: 'browser', body: { n } }),
        (n) => download('data:,' + n, { mode: 'browser', name: n + '.txt' }),
      ];
      await each(24, (n) => ways[n % 4](n));`,
    );
    expect(await browser.texts(24)).toEqual(filesUpTo(24));
  });

  test.for(['', NO_FRAMES])(
    'a page leaves after saving in a pause (policy: %s)',
    async (policy) => {
      await runIn(
        { policy },
        `fetch('/pause').then(() => each(3, (n) => save(n, n + '.txt'))).then(() => (location = '/'));`,
      );
      await browser.page.waitForURL(browser.url);
      expect(await browser.texts(3)).toEqual(filesUpTo(3));
    },
  );

  test('more saves than there is room for frames all arrive', async () => {
    await runIn({}, "await each(310, (n) => save(n, n + '.txt'))");
    expect(await browser.texts(310)).toEqual(filesUpTo(310));
  });

  test('saves that do not overlap break no policy, and leave no frame', async () => {
    const seen = await runIn(
      { policy: NO_FRAMES },
      `let violations = 0;
      addEventListener('securitypolicyviolation', () => violations++);
      await save('0', '0.txt');
      await save('1', '1.txt');
      return violations;`,
    );
    expect(seen).toBe(0);
    expect(await browser.texts(2)).toEqual(filesUpTo(2));
    await expect.poll(() => browser.page.evaluate('frames.length')).toBe(0);
  });

  test('a save that is aborted while it waits for its turn leaves no file', async ({ skip }) => {
    skip(name === 'firefox', 'no save waits in Firefox');
    const outcomes = await runIn(
      { frame: 'sandbox="allow-scripts allow-downloads"' },
      `const controller = new AbortController();
      const saves = each(3, (n) => outcome(() => save(n, n + '.txt', n === '1' ? controller : {})));
      controller.abort();
      return saves;`,
    );
    expect(outcomes).toEqual(['done', 'AbortError', 'done']);
    expect(await browser.texts(2)).toEqual({ '0.txt': '0', '2.txt': '2' });
  });

  test('a sandbox without allow-downloads refuses every way to save but `fallback`', async () => {
    const outcomes = await runIn(
      { frame: 'sandbox="allow-scripts allow-same-origin allow-forms"' },
      `return Promise.all([
        () => save('a', 'a.txt'),
        () => saveAs(new Blob(['a']), 'a.txt'),
        () => saveAs('/echo?a', 'a.txt'),
        () => download('/echo?a', { mode: 'browser', body: { a: 1 } }),
        () => save('a', 'a.txt', { fallback() {} }),
      ].map(outcome));`,
    );
    expect(outcomes).toEqual([...Array(4).fill('NotAllowedError'), 'done']);
    expect(browser.requested).not.toContain('/echo');
  });
});
