import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { dirname, join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { openBrowser } from '../open-browser.ts';
import { scratchFolder } from '../scratch-folder.ts';
import { CALLS } from './test-runners/tests/incoming/calls.js';
import { DROPS, FILES, PASTES } from './test-runners/tests/incoming/recorder.js';

const INCOMING = join(import.meta.dirname, 'test-runners/tests/incoming');

/** Copy, link and move, which is what a file manager offers. */
const ALL_OPERATIONS = 1 | 2 | 16;

async function openRecorder() {
  const code = ['recorder.js', 'calls.js'].map((name) =>
    readFileSync(join(INCOMING, name), 'utf8'),
  );
  const html = `<body><script type="module">${code.join('')}\nObject.assign(window, { DROPS, PASTES, record, outcomeOf });</script>`;
  const server = createServer((_request, response) => {
    response.writeHead(200, { 'Content-Type': 'text/html; charset=utf-8' }).end(html);
  });
  await new Promise((listening) => server.listen(0, '127.0.0.1', listening));
  onTestFinished(() => void server.close());
  const { page, close } = await openBrowser(
    'chromium',
    `http://127.0.0.1:${server.address().port}/`,
  );
  onTestFinished(close);
  return page;
}

/** Runs in the page. The private file system has real handles, and needs no dialog. */
async function callOnRealFolder([name, index]) {
  const create = { create: true };
  const folder = await (await navigator.storage.getDirectory()).getDirectoryHandle(index, create);
  await (await folder.getDirectoryHandle('sub', create)).getFileHandle('b.txt', create);
  await new Response('old').body.pipeTo(
    await (await folder.getFileHandle('a.txt', create)).createWritable(),
  );
  return window.outcomeOf(name, folder);
}

// `dropFiles`, `pasteFiles` and the stand-ins for handles and pickers are held to this recording. `vitest -u` rewrites it.
test('chromium.json is what Chromium does on a real drop, paste and call', async () => {
  const folder = scratchFolder();
  for (const [path, [content]] of Object.entries(FILES)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
  const page = await openRecorder();
  const devtools = await page.context().newCDPSession(page);
  const recording = { drops: {}, pastes: {}, calls: {} };

  await devtools.send('Page.enable');
  await devtools.send('Page.setInterceptFileChooserDialog', { enabled: true, cancel: true });
  for (const [index, name] of Object.keys(CALLS).entries()) {
    recording.calls[name] = await page.evaluate(callOnRealFolder, [name, index]);
  }

  await page.context().grantPermissions(['clipboard-write']);
  await page.evaluate(async () => {
    const picture = new Promise((made) => document.createElement('canvas').toBlob(made));
    await navigator.clipboard.write([new ClipboardItem({ 'image/png': await picture })]);
  });
  for (const scene of Object.keys(PASTES)) {
    await page.evaluate(
      (name) => (window.scene = window.record(window.PASTES[name])).zone.focus(),
      scene,
    );
    await page.keyboard.press('ControlOrMeta+V');
    recording.pastes[scene] = await page.evaluate(() => window.scene.finish());
  }

  for (const [scene, [, , names]] of Object.entries(DROPS)) {
    // A drop that the page ignores opens the file in a new tab.
    await page.bringToFront();
    await page.evaluate((name) => void (window.scene = window.record(window.DROPS[name])), scene);
    const files = names.map((name) => join(folder, name));
    const data = { items: [], files, dragOperationsMask: ALL_OPERATIONS };
    for (const type of ['dragEnter', 'dragOver', 'drop']) {
      await devtools.send('Input.dispatchDragEvent', { type, x: 50, y: 10, data });
    }
    // The call returns before the drop arrives. A mouse event queues up behind it.
    await page.mouse.move(200, 200);
    recording.drops[scene] = await page.evaluate(() => window.scene.finish());
  }

  const json = `${JSON.stringify(recording, null, 2)}\n`;
  await expect(json).toMatchFileSnapshot(join(INCOMING, 'chromium.json'));
});
