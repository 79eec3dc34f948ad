import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { builtFile } from '../../conformance/engines/locations.ts';
import { openBrowser } from '../open-browser.ts';
import { bun, deno, node } from '../../conformance/engines/runtimes.ts';
import { sendFile } from '../../conformance/runner/server/http.ts';
import { startServer } from '../../conformance/runner/server/server.ts';

// The cases in conformance/cases/object-url run on every engine. These need today's syntax.
const FILES = {
  'registry.js': readFileSync(builtFile('blobwright-registry-workers.js')),
  'blobwright.js': readFileSync(builtFile('blobwright.js')),
  'bare.html': '<!doctype html>',
  'page.html':
    '<!doctype html><script src="registry.js"></script><script src="registry.js"></script>',
  'maker.js': `import './registry.js';
    const url = URL.createObjectURL(new File([new Uint8Array(2 ** 26)], 'a.bin'));
    postMessage({ url, name: self.name });`,
  'outer.js': `importScripts('registry.js');
    new Worker('maker.js', { type: 'module' }).onmessage = ({ data }) => postMessage(data);`,
  'resolver.js': `importScripts('registry.js', 'blobwright.js');
    onmessage = async ({ data: url }) => {
      const hits = !!blobwright.getBlobFromObjectURL(url);
      const blob = await blobwright.resolveBlob(url);
      postMessage([hits, await blob.text(), blob.name]);
    };`,
  'sizes.js': `importScripts('registry.js');
    onmessage = ({ data: urls }) => postMessage(urls.map((url) => URL.getBlobFromObjectURL(url)?.size));
    postMessage('ready');`,
  'stuck.js': `importScripts('registry.js');
    postMessage('ready');
    for (;;);`,
  'echo.js': `importScripts('registry.js');
    addEventListener('message', ({ data, ports }) => {
      URL.revokeObjectURL(URL.createObjectURL(new Blob([])));
      postMessage(data, data instanceof ArrayBuffer ? [data] : ports);
    }, true);`,
};

let server, browser, folder;
beforeAll(async () => {
  server = await startServer();
  const { path } = server.addFolder((name, _request, response) =>
    sendFile(response, name, FILES[name]),
  );
  folder = server.origin + path;
  browser = await openBrowser('chromium');
});
afterAll(async () => {
  await browser?.close();
  await server.close();
});

async function inPage(name, action) {
  await browser.page.goto(folder + name);
  return browser.page.evaluate(action);
}

test("a page without the entry gets only the app's message from a worker with it", async () => {
  const keys = await inPage('bare.html', async () => {
    const worker = new Worker('maker.js', { type: 'module' });
    return Object.keys((await new Promise((resolve) => (worker.onmessage = resolve))).data);
  });
  expect(keys).toEqual(['url', 'name']);
});

test('a subclass of Worker keeps its class and its options, and its first URL is found', async () => {
  const seen = await inPage('page.html', async () => {
    class Exporter extends Worker {}
    const worker = new Exporter('maker.js', { type: 'module', name: 'mine' });
    const { data } = await new Promise((resolve) => (worker.onmessage = resolve));
    const { name, size } = URL.getBlobFromObjectURL(data.url);
    return [
      worker instanceof Exporter,
      Worker.prototype.constructor === Worker,
      data.name,
      name,
      size,
    ];
  });
  expect(seen).toEqual([true, true, 'mine', 'a.bin', 2 ** 26]);
});

test('the URL of a nested worker is found until the outer one ends', async () => {
  const seen = await inPage('page.html', async () => {
    const worker = new Worker('outer.js');
    const { data } = await new Promise((resolve) => (worker.onmessage = resolve));
    const before = URL.getBlobFromObjectURL(data.url)?.name;
    worker.terminate();
    return [before, URL.getBlobFromObjectURL(data.url)];
  });
  expect(seen).toEqual(['a.bin', undefined]);
});

test('resolveBlob fetches a URL that comes before a look-up can hit', async () => {
  const answers = await inPage('page.html', async () => {
    const url = URL.createObjectURL(new File(['text'], 'a.txt'));
    const worker = new Worker('resolver.js');
    const ask = () =>
      new Promise((resolve) => {
        worker.onmessage = ({ data }) => resolve(data);
        worker.postMessage(url);
      });
    return [await ask(), await ask()];
  });
  expect(answers).toEqual([
    [false, 'text', undefined],
    [true, 'text', 'a.txt'],
  ]);
});

test('Blobs that are made and revoked while a worker is busy are freed', async () => {
  await inPage('page.html', async () => {
    window.worker = new Worker('stuck.js');
    await new Promise((resolve) => (window.worker.onmessage = resolve));
    for (let count = 0; count < 200; count++) {
      URL.revokeObjectURL(URL.createObjectURL(new Blob([new Uint8Array(2 ** 20)])));
    }
  });
  const devtools = await browser.page.context().newCDPSession(browser.page);
  const internals = await browser.page.context().newPage();
  async function blobsHeld() {
    await devtools.send('HeapProfiler.collectGarbage');
    await internals.goto('chrome://blob-internals/');
    return (await internals.innerText('body')).split('Length: 1,048,576').length - 1;
  }
  await expect.poll(blobsHeld, { timeout: 10_000 }).toBe(4);
  await internals.close();
});

test('Blobs that were held back still arrive before the next message', async () => {
  const sizes = await inPage('page.html', async () => {
    const worker = new Worker('sizes.js');
    const answer = () => new Promise((resolve) => (worker.onmessage = resolve));
    await answer();
    const urls = [3e6, 4e6, 5e6].map((size) =>
      URL.createObjectURL(new Blob([new Uint8Array(size)])),
    );
    URL.revokeObjectURL(urls[1]);
    worker.postMessage(urls);
    return (await answer()).data;
  });
  expect(sizes).toEqual([3e6, undefined, 5e6]);
});

test("the app's messages arrive alone, in order and with their transfers, while URLs come and go", async () => {
  const seen = await inPage('page.html', async () => {
    const worker = new Worker('echo.js');
    const buffer = new ArrayBuffer(8);
    const echoes = [];
    const onEcho = ({ data, ports }) => echoes.push([data?.byteLength ?? data, ports.length]);
    worker.addEventListener('message', onEcho, true);
    const sendAndWait = (...message) =>
      new Promise((resolve) => {
        worker.onmessage = resolve;
        URL.createObjectURL(new Blob([]));
        worker.postMessage(...message);
      });
    for (const data of [null, undefined, 0, { kind: 'hello' }]) await sendAndWait(data);
    await sendAndWait(buffer, [buffer]);
    await sendAndWait('port', { transfer: [new MessageChannel().port1] });
    return { echoes, isDetached: buffer.detached };
  });
  expect(seen).toEqual({
    echoes: [
      [null, 0],
      [undefined, 0],
      [0, 0],
      [{ kind: 'hello' }, 0],
      [8, 0],
      ['port', 1],
    ],
    isDetached: true,
  });
});

test.for([node, deno, bun])('the entry lets a program end in $name', async (engine, { skip }) => {
  const program = await engine.find();
  skip(!program, 'This machine lacks it');
  const entry = builtFile('esm/polyfills/entries/registry-workers.js');
  expect(spawnSync(program, [entry], { timeout: 20_000 }).status).toBe(0);
});
