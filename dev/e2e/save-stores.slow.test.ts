import { createHash, randomBytes } from 'node:crypto';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { takeDownloads } from '../downloads.ts';
import { PAGE, savingBrowsers, useSavingBrowser } from './save-site.ts';

const BATCH = 4 * 2 ** 20;
const hash = (bytes) => createHash('sha256').update(bytes).digest('hex');

/** A chunk of `size` bytes, as a function of its place in the file. It runs in the page too. */
function chunkOf({ kind, size, offset }, index, reused = new Uint8Array(size)) {
  if (kind === 'text') {
    // Five letters of 1, 2, 3, 4 and 1 bytes.
    return `${index % 10}é語😀-`.repeat(size / 11) + 'x'.repeat(size % 11);
  }
  const room = kind === 'reused' ? reused : new Uint8Array(size + offset + 3).fill(255);
  const bytes = kind === 'reused' ? room.subarray(0, size) : room.subarray(offset, offset + size);
  for (let at = 0; at < size; at++) bytes[at] = (at + index * 7) % 251;
  if (kind === 'blob') return new Blob([bytes]);
  return kind === 'data view' ? new DataView(room.buffer, offset, size) : bytes;
}

async function expectedHash(plan) {
  const whole = new Blob(plan.map((chunk, index) => chunkOf(chunk, index)));
  return hash(Buffer.from(await whole.arrayBuffer()));
}

/** Chunks that add up to about `batches` batches, cut at random. */
function plans(batches) {
  const piece = fc.record({
    kind: fc.constantFrom('text', 'view', 'data view', 'reused', 'blob'),
    offset: fc.nat(9),
    weight: fc.constantFrom(0, 1, 50, 3000),
  });
  const pieces = fc.array(piece, { minLength: 4, maxLength: 12 });
  return fc.tuple(pieces, fc.integer({ min: -2, max: 2 })).map(([all, excess]) => {
    let left = Math.max(batches * BATCH + excess, 0);
    let weights = all.reduce((sum, { weight }) => sum + weight, 0);
    return all.map(({ weight, ...chunk }, index) => {
      const size = index === all.length - 1 ? left : Math.floor((left * weight) / (weights || 1));
      left -= size;
      weights -= weight;
      return { ...chunk, size };
    });
  });
}

/** Runs in the page: saves each plan as a file through one store. */
async function saveThrough([store, plans]) {
  const options = {};
  const root = await navigator.storage?.getDirectory?.();
  if (store === 'picked file') {
    options.picker = true;
    window.showSaveFilePicker = ({ suggestedName }) =>
      root.getFileHandle(suggestedName, { create: true });
  } else if (store !== 'private file system') {
    Object.defineProperty(navigator, 'storage', { value: undefined });
    if (store === 'service worker') options.serviceWorker = '/blobwright-sw.js';
  }

  async function saveOne(plan, number) {
    const name = `${number}.bin`;
    const reused = new Uint8Array(Math.max(...plan.map(({ size }) => size)));
    async function* chunks() {
      for (const [index, chunk] of plan.entries()) yield chunkOf(chunk, index, reused);
    }
    async function write() {
      const stream = blobwright.createWriteStream(name, options);
      const writer = stream.getWriter();
      for await (const chunk of chunks()) await writer.write(chunk);
      await writer.close();
      return stream.result;
    }
    const { via } = await (number % 2 ? write() : blobwright.save(chunks(), name, options));
    if (via === 'picker') await blobwright.save((await root.getFileHandle(name)).getFile());
    return via;
  }
  return Promise.all(plans.map(saveOne));
}

describe.each(savingBrowsers)('the stores of %s', (name) => {
  const browser = useSavingBrowser(name);
  const run = (action, argument?) => browser.page.evaluate(action, argument);
  const hasFileSystem = name !== 'webkit';

  test.for([
    ['memory', 'anchor'],
    ['private file system', 'anchor'],
    ['service worker', 'service-worker'],
    ['picked file', 'picker'],
  ])('random chunks arrive as they were given: %s', async ([store, largeVia], { skip }) => {
    skip(!hasFileSystem && /file/.test(store), 'it has no private file system');
    const seed = store.length;
    const chosen = [0, 1e-4, 1, 1, 2, 2.6].flatMap((batches, index) =>
      fc.sample(plans(Math.round(batches * BATCH) / BATCH), {
        seed: seed + 100 * index,
        numRuns: 1,
      }),
    );
    await browser.page.addScriptTag({ content: `window.chunkOf = ${chunkOf}` });
    const routes = await run(saveThrough, [store, chosen]);

    expect(routes.slice(-2)).toEqual([largeVia, largeVia]);
    const files = await takeDownloads(browser.downloadFolder, chosen.length);
    expect(files.map(({ name, bytes }) => [name, hash(bytes)])).toEqual(
      await Promise.all(chosen.map(async (plan, n) => [`${n}.bin`, await expectedHash(plan)])),
    );
  });

  test('a download that ends within a batch is not padded', async () => {
    const bytes = randomBytes(5_000_000);
    browser.routes['/a.bin'] = (_, response) => response.end(bytes);
    await run(() => blobwright.download('/a.bin'));
    const [file] = await takeDownloads(browser.downloadFolder, 1);
    expect([file.name, file.bytes.length, bytes.equals(file.bytes)]).toEqual(['a.bin', 5e6, true]);
  });

  test('the Blob that `fallback` keeps can be read after every timer has run', async () => {
    const text = await run(async () => {
      Object.defineProperty(navigator, 'userAgent', { value: '(Linux; Android 14; wv) App/1' });
      const { setTimeout } = window;
      const later = [];
      window.setTimeout = (action, ms) =>
        ms > 10_000 ? later.push(action) : setTimeout(action, ms);
      let kept;
      await blobwright.save(new Response('a'.repeat(5e6)), 'a.txt', {
        fallback: (blob) => (kept = blob),
      });
      await Promise.all(later.map((action) => action()));
      await blobwright.save(new Response('b'.repeat(5e6)), 'b.txt', { fallback() {} });
      return kept.text();
    });
    expect(text === 'a'.repeat(5e6)).toBe(true);
  });

  test('the service worker serves a page that requires CORP of its frames', async () => {
    const headers = { 'Cross-Origin-Embedder-Policy': 'require-corp' };
    browser.routes['/isolated'] = (_, response) =>
      response.writeHead(200, { ...headers, 'Content-Type': 'text/html' }).end(PAGE);
    await browser.page.goto(browser.url + 'isolated');
    const { via } = await run(() => {
      Object.defineProperty(navigator, 'storage', { value: undefined });
      const options = { serviceWorker: '/blobwright-sw.js' };
      return blobwright.save(new Response('a'.repeat(5e6)), 'a.txt', options);
    });
    expect(via).toBe('service-worker');
    expect((await browser.texts(1))['a.txt'] === 'a'.repeat(5e6)).toBe(true);
  });
});
