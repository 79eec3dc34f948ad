import { readFileSync } from 'node:fs';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { builtFile } from '../../conformance/engines/locations.ts';
import { openBrowser } from '../../conformance/engines/open-browser.ts';
import { sendFile } from '../../conformance/runner/server/http.ts';
import { startServer } from '../../conformance/runner/server/server.ts';

// The cases in conformance/cases/object-url run on every engine. These need today's syntax.
const FILES = {
  'registry.js': readFileSync(builtFile('blobwright-registry-workers.js')),
  'bare.html': '<!doctype html>',
  'page.html':
    '<!doctype html><script src="registry.js"></script><script src="registry.js"></script>',
  'maker.js': `import './registry.js';
    const url = URL.createObjectURL(new File([new Uint8Array(2 ** 26)], 'a.bin'));
    postMessage({ url, name: self.name });`,
  'outer.js': `importScripts('registry.js');
    new Worker('maker.js', { type: 'module' }).onmessage = ({ data }) => postMessage(data);`,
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
