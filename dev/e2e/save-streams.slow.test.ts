import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { beforeEach, describe, expect, test } from 'vitest';
import { bundleOf } from '../build/sizes.mjs';
import { takeDownloads, waitForDownloads } from '../downloads.ts';
import { savingBrowsers, useSavingBrowser } from './save-site.ts';

const zipScript = bundleOf(
  "import { saveZip } from 'blobwright/zip'; window.saveZip = saveZip",
).then((code) => `(() => {${code}})()`);
const MiB = 2 ** 20;
const hash = (bytes) => createHash('sha256').update(bytes).digest('hex');
/** What `numbered` gives in the page: each MiB is filled with its index. */
const numberedBytes = (count) =>
  Buffer.concat(Array.from({ length: count }, (_, index) => Buffer.alloc(MiB, index)));

function addPageHelpers() {
  window.serviceWorker = '/blobwright-sw.js';
  window.numbered = (count, atChunk) => {
    let index = 0;
    return new ReadableStream({
      async pull(controller) {
        await atChunk?.(index);
        if (index < count) controller.enqueue(new Uint8Array(2 ** 20).fill(index++));
        else controller.close();
      },
      cancel: (reason) => (window.cancelled = reason.name),
    });
  };
  window.outcome = (saving) =>
    saving.then(
      ({ via }) => via,
      ({ name }) => name,
    );
  window.spilled = async () => {
    const files = await Array.fromAsync((await navigator.storage?.getDirectory?.())?.keys() ?? []);
    return files.length + (await caches.keys()).length;
  };
  window.dropSpillFolder = () => Object.defineProperty(navigator, 'storage', { value: undefined });
}

describe.each(savingBrowsers)('streamed saves in %s', (name) => {
  const browser = useSavingBrowser(name);
  const run = (action, argument?) => browser.page.evaluate(action, argument);
  const hasSpillFolder = name !== 'webkit';
  const hashes = async (count) =>
    Object.fromEntries(
      (await takeDownloads(browser.downloadFolder, count)).map(({ name, bytes }) => [
        name,
        hash(bytes),
      ]),
    );
  async function expectNoOtherFile() {
    await run(() => blobwright.save('z', 'z.txt'));
    await expect.poll(() => readdirSync(browser.downloadFolder)).toEqual(['z.txt']);
  }
  beforeEach(() => run(addPageHelpers));

  test('large streams arrive whole, side by side, with no request, and are cleaned up', async () => {
    const routes = await run(() => {
      const { setTimeout } = window;
      window.later = [];
      window.setTimeout = (action, ms, ...rest) =>
        ms > 10_000 ? later.push(() => action(...rest)) : setTimeout(action, ms, ...rest);
      const stream = blobwright.createWriteStream("é (1)'.bin", { serviceWorker });
      numbered(9).pipeTo(stream);
      return Promise.all([stream.result, blobwright.save(numbered(8), 'a.bin')].map(outcome));
    });
    expect(routes).toEqual([hasSpillFolder ? 'anchor' : 'service-worker', 'anchor']);
    expect(await hashes(2)).toEqual({
      "é (1)'.bin": hash(numberedBytes(9)),
      'a.bin': hash(numberedBytes(8)),
    });
    expect(browser.requested.filter((path) => !/sw\.js|favicon/.test(path))).toEqual([]);
    expect(await run(() => spilled())).toBe(hasSpillFolder ? 2 : 0);
    await run(() => Promise.all(later.map((action) => action())));
    expect(await run(() => spilled())).toBe(0);
  });

  test('abort cancels an endless stream and removes the temporary data', async () => {
    const seen = await run(async () => {
      const controller = new AbortController();
      let during;
      const endless = numbered(Infinity, async (index) => {
        if (index !== 12) return;
        during = await spilled();
        controller.abort();
      });
      const ended = await outcome(
        blobwright.save(endless, 'a.bin', { signal: controller.signal, serviceWorker }),
      );
      return { ended, cancelled, hadSpilled: during > 0, after: await spilled() };
    });
    expect(seen).toEqual({
      ended: 'AbortError',
      cancelled: 'AbortError',
      hadSpilled: true,
      after: 0,
    });
    await expectNoOtherFile();
  });

  test('a large download that is cut half way leaves no file', async () => {
    browser.routes['/cut'] = (_, response) =>
      response
        .writeHead(200, { 'Content-Length': 20 * MiB })
        .write(numberedBytes(10), () => response.socket.end());
    const seen = await run(async () => [
      await outcome(blobwright.download('/cut', { serviceWorker })),
      await spilled(),
    ]);
    expect(seen).toEqual(['TypeError', 0]);
    await expectNoOtherFile();
  });

  test('what a page leaves when it is closed half way is removed', async () => {
    await run(
      () =>
        new Promise((halfWay) => {
          blobwright.save(
            numbered(Infinity, (index) => index === 12 && new Promise(() => halfWay())),
            'a.bin',
            { serviceWorker },
          );
        }),
    );
    await browser.page.goto(browser.url + '?next');
    await run(addPageHelpers);
    // A service worker outlives the page, and sees to it itself.
    if (hasSpillFolder) expect(await run(() => spilled())).toBeGreaterThan(0);
    await run(() => blobwright.save('not a stream', 'z.bin'));
    await expect.poll(() => run(() => spilled())).toBe(0);
    await expect.poll(() => readdirSync(browser.downloadFolder)).toEqual(['z.bin']);
  });

  test('without a private file system: the service worker, else memory up to the limit', async () => {
    const seen = await run(async () => {
      dropSpillFolder();
      return [
        await outcome(blobwright.save(numbered(Infinity), 'b.bin', { bufferLimit: 6 * 2 ** 20 })),
        cancelled,
        await outcome(blobwright.save(numbered(5), 'c.bin', { serviceWorker: '/missing.js' })),
        await outcome(blobwright.save(numbered(9), 'a.bin', { serviceWorker })),
      ];
    });
    expect(seen).toEqual([
      'QuotaExceededError',
      'QuotaExceededError',
      'NotSupportedError',
      'service-worker',
    ]);
    expect(await hashes(1)).toEqual({ 'a.bin': hash(numberedBytes(9)) });
  });

  test('a transferred buffer or view is refused, not saved as an empty file', async () => {
    const seen = await run(() => {
      const view = new Uint8Array(4);
      structuredClone(view, { transfer: [view.buffer] });
      return Promise.all([view, view.buffer].map((data) => outcome(blobwright.save(data))));
    });
    expect(seen).toEqual(['TypeError', 'TypeError']);
  });

  test('a failed saveZip frees the connections of all its entries', async () => {
    await browser.page.addScriptTag({ content: await zipScript });
    const open = new Set();
    browser.routes['/endless'] = (_, response) => {
      open.add(response.on('close', () => open.delete(response)));
      response.writeHead(200, { 'Content-Type': 'video/mp4' }).write(Buffer.alloc(10_000));
      // Firefox closes a cancelled body's connection only at its next byte, as the manual says.
      if (name !== 'firefox') return;
      const trickle = setInterval(() => response.write('.'), 50);
      response.on('close', () => clearInterval(trickle));
    };
    const ended = await run(() => {
      const paths = ['missing', ...[...'abcdef'].map((letter) => 'endless?' + letter)];
      const entries = paths.map((name) => ({ name, data: fetch(name) }));
      window.answered = Promise.all(entries.map(({ data }) => data));
      return outcome(saveZip(entries));
    });
    expect(ended).toBe('HttpError');
    await run(() => answered.then(() => {}));
    await expect.poll(() => open.size).toBe(0);
  });

  test('saveZip gives an archive that unzip accepts', async () => {
    await browser.page.addScriptTag({ content: await zipScript });
    await run(() =>
      saveZip(
        [
          new File(['1'], 'é.txt'),
          { name: 'é.txt', data: '2' },
          { name: 'a.png', data: numbered(5) },
        ],
        'a.zip',
      ),
    );
    const archive = join(
      browser.downloadFolder,
      (await waitForDownloads(browser.downloadFolder, 1))[0],
    );
    const report = execFileSync('unzip', ['-t', archive], {
      env: { ...process.env, LC_ALL: 'C.UTF-8' },
    });
    expect(report.toString()).toMatch(
      /é\.txt +OK.*é \(2\)\.txt +OK.*a\.png +OK.*No errors.*a\.zip/s,
    );
  });

  test('emulated dialog: the picker writes a real file, or gives way', async ({ skip }) => {
    skip(!hasSpillFolder, 'WebKitGTK has no file handle for the dialog to give');
    const seen = await run(async () => {
      const root = await navigator.storage.getDirectory();
      const saveWith = (showSaveFilePicker, data, name) => {
        Object.assign(window, { showSaveFilePicker });
        return blobwright.save(data, name, { picker: true }).then(
          ({ handle, ...result }) => (handle ? { ...result, handle: handle.name } : result),
          ({ name }) => name,
        );
      };
      const choose = ({ suggestedName }) =>
        root.getFileHandle('my ' + suggestedName, { create: true });
      const refuse = (name) => () => Promise.reject(new DOMException('', name));
      const results = [
        await saveWith(choose, 'é', 'a.txt'),
        await saveWith(choose, Promise.resolve(numbered(5)), 'b.bin'),
        await saveWith(refuse('AbortError'), numbered(Infinity), 'c.bin'),
        await saveWith(refuse('SecurityError'), 'd', 'd.txt'),
      ];
      const sizes = [];
      for (const name of ['my a.txt', 'my b.bin']) {
        sizes.push((await (await root.getFileHandle(name)).getFile()).size);
        await root.removeEntry(name);
      }
      return { results, sizes, cancelled };
    });
    expect(seen).toEqual({
      results: [
        { name: 'my a.txt', status: 'saved', via: 'picker', handle: 'my a.txt' },
        { name: 'my b.bin', status: 'saved', via: 'picker', handle: 'my b.bin' },
        'AbortError',
        { name: 'd.txt', status: 'started', via: 'anchor' },
      ],
      sizes: [2, 5 * MiB],
      cancelled: 'AbortError',
    });
    expect(await browser.texts(1)).toEqual({ 'd.txt': 'd' });
  });

  // It comes last, since WebKit still refuses writes after the files are removed.
  test('when temporary files fill the quota, a stream is saved from memory', async ({ skip }) => {
    skip(!/chromium|opfs/.test(name), 'its quota is too large to fill, or has no files');
    const client = name === 'chromium' && (await browser.context.newCDPSession(browser.page));
    const { origin } = new URL(browser.url);
    if (client) await client.send('Storage.overrideQuotaForOrigin', { origin, quotaSize: 1e9 });
    const routes = await run(async () => {
      const root = await navigator.storage.getDirectory();
      const fillers = await root.getDirectoryHandle('filler', { create: true });
      async function add(size) {
        const handle = await fillers.getFileHandle(crypto.randomUUID(), { create: true });
        const file = await handle.createWritable();
        await file.truncate(size).then(() => file.close());
      }
      // What is left is less than the last size, which is less than the stream's.
      for (let size = 2 ** 30; size >= 2 ** 22; size /= 2) await add(size).catch(() => {});
      const routes = [];
      for (const name of 'abc') routes.push(await outcome(blobwright.save(numbered(5), name)));
      await root.removeEntry('filler', { recursive: true });
      return routes;
    });
    if (client) await client.send('Storage.overrideQuotaForOrigin', { origin });
    expect(routes).toEqual(['anchor', 'anchor', 'anchor']);
    expect(Object.values(await hashes(3))).toEqual(Array(3).fill(hash(numberedBytes(5))));
  });
});
