import { readFileSync } from 'node:fs';
import { afterAll, beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { builtFile } from '../../conformance/engines/locations.ts';
import { browserNames, openBrowser } from '../open-browser.ts';
import { sendFile } from '../../conformance/runner/server/http.ts';
import { startServer } from '../../conformance/runner/server/server.ts';

const HELPERS = `<script>
  var addFrame = (src, parent = document.body) => new Promise((resolve) => {
    const frame = Object.assign(document.createElement('iframe'), { src });
    frame.onload = () => resolve(frame);
    parent.append(frame);
  });
  var make = () => URL.createObjectURL(new Blob(['a']));
  var finds = (url) => !!URL.getBlobFromObjectURL(url);
  var nextMessage = () => new Promise((resolve) => (onmessage = ({ data }) => resolve(data)));
  var loadRegistry = () => new Promise((onload) =>
    document.body.append(Object.assign(document.createElement('script'), { src: 'blobwright.js', onload })));
</script><body>`;

/** Each page loads a copy of its own, as the frames of a real site do. */
const FILES = {
  'blobwright.js': readFileSync(builtFile('blobwright.js')),
  'bare.html': `<!doctype html>${HELPERS}`,
  'page.html': `<!doctype html><script src="blobwright.js"></script>${HELPERS}
    <script>opener?.postMessage('ready', '*')</script>`,
};

describe.for(browserNames)('the registry across windows in %s', (name) => {
  let server, browser, page, own, foreign;
  beforeAll(async () => {
    server = await startServer();
    const { path } = server.addFolder((file, _request, response) =>
      sendFile(response, file, FILES[file]),
    );
    [own, foreign] = [server.origin + path, server.otherOrigin + path];
    const args = name === 'webkit' ? ['--javascript-can-open-windows-automatically=true'] : [];
    browser = await openBrowser(name, `${own}bare.html`, { args });
    page = browser.page;
  });
  beforeEach(() => page.goto(`${own}page.html`));
  afterAll(async () => {
    await browser?.close();
    await server.close();
  });

  test('spans an opened window, until that closes', async () => {
    const seen = await page.evaluate(async () => {
      const frame = await addFrame('page.html');
      const ready = frame.contentWindow.nextMessage();
      const popup = frame.contentWindow.open('page.html');
      if (!popup) throw new Error('The browser blocked the window');
      await ready;
      // The window that opened it is no longer there to lead the way.
      frame.remove();
      const [ours, revoked, theirs] = [make(), make(), popup.make()];
      popup.URL.revokeObjectURL(revoked);
      const open = [popup.finds(ours), finds(revoked), finds(theirs)];
      popup.close();
      return { open, closed: finds(theirs) };
    });
    expect(seen).toEqual({ open: [true, false, true], closed: false });
  });

  test('spans a frame in a shadow tree, even one that had the registry first', async () => {
    await page.goto(`${own}bare.html`);
    const seen = await page.evaluate(async () => {
      const host = document.body.appendChild(document.createElement('div'));
      const frame = await addFrame('page.html', host.attachShadow({ mode: 'closed' }));
      const url = frame.contentWindow.make();
      await loadRegistry();
      const attached = [finds(url), frame.contentWindow.finds(make())];
      host.remove();
      return { attached, removed: finds(url) };
    });
    expect(seen).toEqual({ attached: [true, true], removed: false });
  });

  test('spans two frames in a page of another origin, and leaves that page alone', async () => {
    await page.goto(`${foreign}page.html`);
    FILES['ask.html'] = `${FILES['page.html']}<script>
      const siblings = parent[0].make();
      const urlOfTop = decodeURIComponent(location.hash.slice(1));
      const found = [finds(siblings), finds(urlOfTop)];
      URL.revokeObjectURL(urlOfTop);
      parent.postMessage({ found, siblings }, '*');
    </script>`;
    const seen = await page.evaluate(async (own) => {
      const url = make();
      await addFrame(`${own}page.html`);
      const answer = nextMessage();
      await addFrame(`${own}ask.html#${encodeURIComponent(url)}`);
      const { found, siblings } = await answer;
      return { inFrame: found, inTop: [finds(siblings), finds(url)] };
    }, own);
    expect(seen).toEqual({ inFrame: [true, false], inTop: [false, true] });
  });

  test('takes a sandboxed frame and globals named length and opener in its stride', async () => {
    const seen = await page.evaluate(async () => {
      document.body.innerHTML = '<iframe sandbox src="bare.html"></iframe>';
      const frame = await addFrame('page.html');
      Object.assign(window, { length: 2 ** 40, opener: 'a button' });
      return [finds(frame.contentWindow.make()), finds('blob:unknown')];
    });
    expect(seen).toEqual([true, false]);
  });

  // Only Chromium collects garbage on request.
  if (name === 'chromium') {
    test('lets go of the Blobs of a removed frame', async () => {
      await page.evaluate(async () => {
        const frame = await addFrame('page.html');
        const blob = new Blob(['a']);
        frame.contentWindow.URL.createObjectURL(blob);
        window.held = new WeakRef(blob);
        frame.remove();
      });
      const isHeld = async () => {
        await page.requestGC();
        return page.evaluate(() => !!held.deref());
      };
      await expect.poll(isHeld, { timeout: 10_000 }).toBe(false);
    });
  }
});
