// Excalidraw runs unchanged, with browser-fs-access aliased to ours. The dialogs are emulated.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build } from 'esbuild';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { browserNames } from '../open-browser.ts';
import { useSavingBrowser } from '../e2e/save-site.ts';
import { installApp } from './install-app.ts';

const BOX = { type: 'rectangle', id: 'box', x: 10, y: 20, width: 300, height: 40 };
const DRAWING = JSON.stringify({ type: 'excalidraw', version: 2, elements: [BOX] });

const folder = mkdtempSync(join(tmpdir(), 'blobwright-excalidraw-'));
let script, style;
beforeAll(async () => {
  await installApp('excalidraw', folder);
  const { outputFiles, metafile } = await build({
    absWorkingDir: folder,
    entryPoints: ['main.js'],
    alias: { 'browser-fs-access': 'blobwright/browser-fs-access' },
    // Loaded only on demand, and large.
    external: ['@excalidraw/mermaid-to-excalidraw', '*.woff2'],
    conditions: ['production'],
    define: { 'process.env.NODE_ENV': '"production"' },
    bundle: true,
    format: 'esm',
    outdir: 'dist',
    write: false,
    metafile: true,
  });
  const packages = Object.keys(metafile.inputs).filter((path) => /browser-fs-access/.test(path));
  expect(packages).toEqual(['node_modules/blobwright/dist/esm/adapters/browser-fs-access.js']);
  [script, style] = outputFiles.map(({ text }) => text);
}, 300_000);
afterAll(() => rmSync(folder, { recursive: true, force: true }));

describe.each(browserNames)('in %s', (name) => {
  const browser = useSavingBrowser(name);
  const click = (selector) => browser.page.locator(selector).dispatchEvent('click');

  async function openDrawing(prepare) {
    const { page, routes } = browser;
    routes['/main.js'] = (_, response) =>
      response.setHeader('Content-Type', 'text/javascript').end(script);
    await page.setContent(`<style>${style}</style><main style="height: 700px"></main>`);
    await page.evaluate(prepare);
    await page.evaluate("import('/main.js').then(() => {})");
    await click('[data-testid=main-menu-trigger]');
    await page.evaluate((text) => void chooseFiles(new File([text], 'plan.excalidraw')), DRAWING);
    await click('[data-testid=load-button]');
    await expect.poll(() => page.evaluate('api.getSceneElements().length')).toBe(1);
  }

  async function saveToDisk() {
    await browser.page.evaluate(() =>
      api.updateScene({ appState: { name: 'copy', openDialog: { name: 'jsonExport' } } }),
    );
    await click('button[aria-label="Save to file"]');
  }

  test('it opens a drawing by a file input, and downloads it', async () => {
    await openDrawing(() => void delete window.showOpenFilePicker);
    await saveToDisk();
    const { 'copy.excalidraw': text } = await browser.texts(1);
    expect(JSON.parse(text).elements).toMatchObject([BOX]);
  });

  if (name !== 'chromium') return;

  test('it saves to a picked file, and then to the same file with no dialog', async () => {
    await openDrawing(() => {
      window.asked = [];
      window.showSaveFilePicker = async (options) => {
        asked.push(options);
        const root = await navigator.storage.getDirectory();
        return (window.picked = await root.getFileHandle(options.suggestedName, { create: true }));
      };
    });
    const savedBox = () =>
      browser.page
        .evaluate(async () => JSON.parse(await (await picked.getFile()).text()).elements[0])
        .catch(String);
    await saveToDisk();
    await expect.poll(savedBox).toMatchObject(BOX);
    await expect
      .poll(() => browser.page.evaluate('api.getAppState().fileHandle === picked'))
      .toBe(true);

    await browser.page.evaluate(() => {
      const elements = api.getSceneElements().map((box) => ({ ...box, width: 7 }));
      api.updateScene({ elements, appState: { openDialog: null } });
    });
    await browser.page.keyboard.press('ControlOrMeta+s');
    await expect.poll(savedBox).toMatchObject({ ...BOX, width: 7 });
    const accept = { 'application/vnd.excalidraw+json': ['.excalidraw'] };
    expect(await browser.page.evaluate('asked')).toMatchObject([
      { suggestedName: 'copy.excalidraw', types: [{ description: 'Excalidraw file', accept }] },
    ]);
  });
});
