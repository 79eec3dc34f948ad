import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { dirname, join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { openBrowser } from '../../conformance/engines/open-browser.ts';
import { scratchFolder } from '../../conformance/scratch-folder.ts';
import { DROPS, FILES, PASTES } from './test-runners/tests/incoming/recorder.js';

const INCOMING = join(import.meta.dirname, 'test-runners/tests/incoming');

/** Copy, link and move, which is what a file manager offers. */
const ALL_OPERATIONS = 1 | 2 | 16;

async function openRecorder() {
  const recorder = readFileSync(join(INCOMING, 'recorder.js'), 'utf8');
  const html = `<body><script type="module">${recorder}\nObject.assign(window, { DROPS, PASTES, record });</script>`;
  const server = createServer((_request, response) => {
    response.writeHead(200, { 'Content-Type': 'text/html' }).end(html);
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

// `dropFiles` and `pasteFiles` are held to this recording. `vitest -u` rewrites it.
test('chromium.json is what Chromium does on a real drop and paste', async () => {
  const folder = scratchFolder();
  for (const [path, [content]] of Object.entries(FILES)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
  const page = await openRecorder();
  const devtools = await page.context().newCDPSession(page);
  const recording = { drops: {}, pastes: {} };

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
