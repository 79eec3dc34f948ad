// Saving to a handle, and out of order. The handles are real ones, of the private file system.
import { createHash } from 'node:crypto';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { takeDownloads } from '../downloads.ts';
import { bundleOf } from '../build/sizes.mjs';
import { savingBrowsers, useSavingBrowser } from './save-site.ts';

const zipScript = bundleOf("import { saveZip } from 'blobwright/zip'; window.saveZip = saveZip");
const hash = (bytes) => createHash('sha256').update(bytes).digest('hex');

/** Writes, seeks and truncations within a file of `size` bytes. It starts with a write of that size. */
function commandsFor(size, seed) {
  const count = fc.nat(1000).map((share) => Math.floor((share * size) / 1000));
  const length = count.map((whole) => 1 + (whole >> 2));
  const command = fc.oneof(
    fc.record({ type: fc.constant('write'), position: fc.option(count), length }),
    fc.record({ type: fc.constant('seek'), position: count }),
    fc.record({ type: fc.constant('truncate'), size: count }),
  );
  const header = { type: 'write', position: 0, length: 8 };
  return [{ type: 'write', length: size }, ...fc.sample(command, { seed, numRuns: 12 }), header];
}

/** The bytes of the command with this index. It runs in the page too. */
const dataOf = (length, index) =>
  new Uint8Array(length).map((_, at) => 1 + ((at + index * 7) % 251));

/** What the File System standard makes of the commands. */
function expectedFile(commands) {
  let [file, cursor] = [Buffer.alloc(0), 0];
  commands.forEach(({ type, position, size, length }, index) => {
    cursor = Math.min(position ?? cursor, size ?? Infinity);
    if (type === 'truncate') file = Buffer.concat([file], size);
    if (type !== 'write') return;
    file = Buffer.concat([file], Math.max(file.length, cursor + length));
    file.set(dataOf(length, index), cursor);
    cursor += length;
  });
  return file;
}

describe.each(savingBrowsers)('in %s', (name) => {
  const browser = useSavingBrowser(name);
  const run = (action, argument?) => browser.page.evaluate(action, argument);
  const NO_HANDLES = 'it has no private file system';

  test.for([
    ['memory', 'anchor'],
    ['private file system', 'anchor'],
    ['service worker', 'service-worker'],
    ['handle', 'handle'],
  ])('files of 1 kB and 6 MB are written out of order: %s', async ([store, via], { skip }) => {
    skip(name === 'webkit' && /file|handle/.test(store), NO_HANDLES);
    const files = [1000, 6e6].map((size) => commandsFor(size, size + store.length));
    await browser.page.addScriptTag({ content: `window.dataOf = ${dataOf}` });
    const lastRoute = await run(
      async ([store, files]) => {
        const root = await navigator.storage?.getDirectory?.();
        if (/memory|worker/.test(store))
          Object.defineProperty(navigator, 'storage', { value: undefined });
        const serviceWorker = store === 'service worker' ? '/blobwright-sw.js' : undefined;
        let result;
        for (const [number, commands] of files.entries()) {
          const handle =
            store === 'handle'
              ? await root.getFileHandle(`${number}`, { create: true })
              : undefined;
          const stream = blobwright.createWriteStream(`${number}`, { handle, serviceWorker });
          for (const [index, { length, ...command }] of commands.entries())
            await stream.write({ ...command, data: dataOf(length, index) });
          await stream.close();
          result = await stream.result;
          if (handle) await blobwright.save(handle.getFile());
        }
        return result.via;
      },
      [store, files],
    );
    expect(lastRoute).toBe(via);
    const saved = await takeDownloads(browser.downloadFolder, 2);
    expect(saved.map(({ bytes }) => hash(bytes))).toEqual(files.map(expectedFile).map(hash));
  });

  test('the patches of a batch reach the service worker in one message', async () => {
    const messages = await run(async () => {
      Object.defineProperty(navigator, 'storage', { value: undefined });
      const { postMessage } = ServiceWorker.prototype;
      let messages = 0;
      ServiceWorker.prototype.postMessage = function (message, ports) {
        if (message.includes('write')) messages++;
        postMessage.call(this, message, ports);
      };
      const stream = blobwright.createWriteStream('a', { serviceWorker: '/blobwright-sw.js' });
      await stream.write('ab'.repeat(25e5));
      for (let position = 1; position < 200; position += 2)
        await stream.write({ type: 'write', position, data: 'x' });
      await stream.close();
      return messages;
    });
    expect(messages).toBe(2);
    expect((await browser.texts(1)).a === 'ax'.repeat(100) + 'ab'.repeat(25e5 - 100)).toBe(true);
  });

  test('a file that `truncate` has made large is not held in memory', async () => {
    await run(async () => {
      const options = { bufferLimit: 5e6, serviceWorker: '/blobwright-sw.js' };
      const stream = blobwright.createWriteStream('a', options);
      await stream.truncate(6e6);
      await stream.write('a');
      await stream.close();
    });
    expect((await browser.texts(1)).a === 'a'.padEnd(6e6, '\0')).toBe(true);
  });

  test("loose arguments give the bytes that Chromium's own writable gives", async ({ skip }) => {
    skip(name !== 'chromium', 'Chromium is the reference');
    const native = await run(async () => {
      const root = await navigator.storage.getDirectory();
      const handle = await root.getFileHandle('native', { create: true });
      for (const stream of [await handle.createWritable(), blobwright.createWriteStream('a')]) {
        for (const chunk of [12, true, { type: 'write', position: '2', data: 3.5 }])
          await stream.write(chunk);
        await stream.seek(7.9);
        await stream.write(1n);
        await stream.truncate('9');
        await stream.close();
      }
      return (await handle.getFile()).text();
    });
    expect(await browser.texts(1)).toEqual({ a: native });
  });

  test('the later of two writes to a file wins, through any function, handle or copy', async ({
    skip,
  }) => {
    skip(name === 'webkit', NO_HANDLES);
    await browser.page.addScriptTag({ content: `(() => {${await zipScript}})()` });
    const old = 'o'.repeat(1e6);
    browser.routes['/old'] = (_, response) => response.end(old);
    const texts = await run(async (old) => {
      const { createWriteStream, download, save, saveBlob } = blobwright;
      const root = await navigator.storage.getDirectory();
      const open = () => root.getFileHandle('autosave.txt', { create: true });
      const [handle, second] = [await open(), await open()];
      const texts = [];
      for (const first of [
        () => save(old, 'a', { handle }),
        () => saveBlob(old, 'a', { handle: second }),
        () => download('/old', { handle }),
        () => saveZip([{ name: 'a', data: old }], 'a', { handle }),
        () => new Blob([old]).stream().pipeTo(createWriteStream('a', { handle })),
      ]) {
        await Promise.all([first(), save('new', 'a', { handle: second })]);
        texts.push((await (await handle.getFile()).text()).slice(0, 9));
      }
      return texts;
    }, old);
    expect(texts).toEqual(Array(5).fill('new'));
  });

  test('each function writes to a handle, and a failure leaves its content whole', async ({
    skip,
  }) => {
    skip(name === 'webkit', NO_HANDLES);
    await browser.page.addScriptTag({ content: `(() => {${await zipScript}})()` });
    browser.routes['/served'] = (_, response) => response.end('served');
    const seen = await run(async () => {
      const { createWriteStream, download, save, saveBlob } = blobwright;
      const root = await navigator.storage.getDirectory();
      const handle = await root.getFileHandle('notes.txt', { create: true });
      async function* failsLate(end) {
        yield new Uint8Array(5e6);
        yield end();
      }
      const aborter = new AbortController();
      const seen = [];
      for (const saving of [
        () => save('a long first text', 'other.txt', { handle }),
        () => saveZip([{ name: 'a', data: 'a' }], undefined, { handle }),
        () => download('/served', { handle }),
        () => save(handle.getFile(), undefined, { handle }),
        () => saveBlob('old', undefined, { handle }),
        () => save(fetch('/missing'), 'a', { handle }),
        () =>
          save(
            failsLate(() => JSON.parse('')),
            'a',
            { handle },
          ),
        () =>
          save(
            failsLate(() => (aborter.abort(), '')),
            'a',
            { handle, signal: aborter.signal },
          ),
        async () => {
          const stream = createWriteStream('a', { handle });
          await stream.write(new Uint8Array(5e6));
          await stream.abort();
          return stream.result;
        },
      ]) {
        const outcome = await saving().then(
          (result) => [result.name, result.status, result.via, result.handle === handle].join(),
          ({ name }) => name,
        );
        seen.push([outcome, (await (await handle.getFile()).text()).slice(0, 4)]);
      }
      return seen;
    });
    const saved = 'notes.txt,saved,handle,true';
    expect(seen).toEqual([
      ...['a lo', 'PK\x03\x04', 'serv', 'serv', 'old'].map((start) => [saved, start]),
      ...['HttpError', 'SyntaxError', 'AbortError', 'AbortError'].map((error) => [error, 'old']),
    ]);
  });

  test('emulated dialog: a failed save removes no file, and an abort does not wait', async ({
    skip,
  }) => {
    skip(name === 'webkit', NO_HANDLES);
    const seen = await run(async () => {
      const root = await navigator.storage.getDirectory();
      const handle = await root.getFileHandle('mine.txt', { create: true });
      const dialogs = [];
      window.showSaveFilePicker = () => new Promise((resolve) => dialogs.push(resolve));
      const failure = (saving) => saving.catch(({ name }) => name);
      const missing = await failure(blobwright.save(fetch('/missing'), 'a', { picker: true }));
      const stream = blobwright.createWriteStream('a', { picker: true });
      const writer = stream.getWriter();
      await writer.ready;
      failure(writer.write(new Uint8Array(1)));
      await new Promise((resolve) => setTimeout(resolve));
      await writer.abort();
      for (const pick of dialogs) pick(handle);
      await blobwright.save('z', 'z.txt');
      return [missing, await failure(stream.result), (await handle.getFile()).size];
    });
    expect(seen).toEqual(['HttpError', 'AbortError', 0]);
    await browser.texts(1);
  });
});
