// Every adapter, on a page whose built-ins are all wrapped before Blobwright loads.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { takeDownloads } from '../downloads.ts';
import { browserNames } from '../open-browser.ts';
import { bundleOf } from '../build/sizes.mjs';
import { useSavingBrowser } from './save-site.ts';

const ADAPTERS = `
  import * as main from 'blobwright';
  import { saveZip } from 'blobwright/zip';
  import { detectEncoding } from 'blobwright/detect-encoding';
  window.adapters = { ...main, saveZip, detectEncoding };`;

const bundles = Promise.all([ADAPTERS, `import 'blobwright/auto'; ${ADAPTERS}`].map(bundleOf));

/** Runs in the page. It has one use of each adapter, by name, and gives what each results in. */
async function useEach() {
  const a = adapters;
  const blob = new Blob(['{"é":1}'], { type: 'application/json' });
  const { url } = a.objectURL(blob);
  const via = async (saving) => (await saving).via;
  const text = async (made) => (await made).text();
  const transfer = new DataTransfer();
  transfer.items.add(new File(['p'], 'p.txt'));
  function answerDialog() {
    delete window.showOpenFilePicker;
    HTMLInputElement.prototype.showPicker = HTMLInputElement.prototype.click = function () {
      this.files = transfer.files;
      this.dispatchEvent(new Event('change'));
    };
  }
  const uses = {
    save: () => via(a.save(new Response('s'.repeat(5e6)), 'save.txt')),
    saveBlob: () => via(a.saveBlob('b', 'saveBlob.txt')),
    saveAs: () => a.saveAs(blob, 'saveAs.txt') ?? a.saveAs('/served', 'saveAs-url.txt') ?? null,
    download: async () => [
      await via(a.download('/served', { name: 'download.txt' })),
      await via(a.download('/served', { name: 'download-browser.txt', mode: 'browser' })),
    ],
    createWriteStream() {
      const stream = a.createWriteStream('createWriteStream.txt');
      return via(
        blob
          .stream()
          .pipeTo(stream)
          .then(() => stream.result),
      );
    },
    saveZip: () => via(a.saveZip([{ name: 'a.txt', data: 'z'.repeat(999) }], 'z.zip')),
    async openInline() {
      const target = document.body.appendChild(document.createElement('iframe'));
      await a.openInline('i', { target });
      await new Promise(
        (resolve) => (target.onload = () => target.contentDocument.body.textContent && resolve()),
      );
      return target.contentDocument.body.textContent;
    },
    toWordDocument: () => a.toWordDocument('w').type,
    fileNameFromHeader: () => a.fileNameFromHeader("attachment; filename*=UTF-8''%C3%A9"),
    safeFileName: () => a.safeFileName('a:b'),
    readText: () => a.readText(blob),
    readJSON: () => a.readJSON(blob),
    readLines: () => Array.fromAsync(a.readLines(new Blob(['a\nb']))),
    readBytes: async () => (await a.readBytes(blob)).length,
    readDataURL: () => a.readDataURL(blob),
    detectEncoding: async () => JSON.stringify(await a.detectEncoding(blob)),
    pickFiles: async () => (answerDialog(), (await a.pickFiles())[0].name),
    openFile: async () => (answerDialog(), (await a.openFile()).file.name),
    filesFromEvent: async () =>
      (await a.filesFromEvent({ target: { files: transfer.files } }))[0].name,
    sniffType: () => a.sniffType(new Blob(['%PDF-1.7'])),
    validateFile: () => a.validateFile(new File(['%PDF-1.7'], 'a.pdf'), { accept: '.pdf' }),
    createBlob: () => text(a.createBlob(['<', blob])),
    sliceBlob: () => text(a.sliceBlob(blob, -2)),
    base64ToBlob: () => text(a.base64ToBlob('w6k=')),
    blobToBase64: () => a.blobToBase64(blob),
    dataURLToBlob: () => text(a.dataURLToBlob('data:,d')),
    canvasToBlob: async () => (await a.canvasToBlob(document.createElement('canvas'))).type,
    objectURL: () => text(fetch(url)),
    isBlobURL: () => a.isBlobURL(url),
    getBlobFromObjectURL: () => a.getBlobFromObjectURL(url) === blob,
    getFromObjectURL: () => a.getFromObjectURL(url) === blob,
    resolveBlob: () => text(a.resolveBlob(url)),
    listObjectURLs: () => a.listObjectURLs().map(({ size }) => size),
    watchObjectURLs() {
      const sizes = [];
      const stop = a.watchObjectURLs({ onCreate: ({ size }) => sizes.push(size) });
      a.objectURL(blob).revoke();
      stop();
      return sizes;
    },
    isSameOrigin: () => a.isSameOrigin(url),
  };
  const results = {};
  for (const name of Object.keys(a)) results[name] = await uses[name]();
  return results;
}

describe.each(browserNames)('in %s', (name) => {
  const browser = useSavingBrowser(name);
  browser.routes['/served'] = (_, response) => response.end('served');

  async function outcomeAfter(...scripts) {
    browser.routes['/app'] = (_, response) =>
      response.setHeader('Content-Type', 'text/html').end('<meta charset="utf-8"><body>');
    await browser.page.goto(browser.url + 'app');
    for (const script of scripts)
      await browser.page.addScriptTag({ content: `(() => {${script}\n})()` });
    const results = await browser.page.evaluate(useEach);
    const files = await takeDownloads(browser.downloadFolder, 8);
    const unzipped = execFileSync('funzip', { input: files.pop().bytes }).toString();
    return {
      results,
      unzipped,
      files: files.map(({ name, bytes }) => `${name} ${bytes.length} ${bytes.subarray(-6)}`),
    };
  }

  test('every adapter works as it does on a plain page, with and without the polyfills', async () => {
    const wrap = readFileSync(new URL('save-wrap-built-ins.js', import.meta.url), 'utf8');
    const [adapters, withAuto] = await bundles;
    const plain = await outcomeAfter(adapters);
    expect(plain.results).toMatchObject({
      save: 'anchor',
      readJSON: { é: 1 },
      listObjectURLs: [8],
    });
    expect(plain.unzipped).toBe('z'.repeat(999));
    expect(await outcomeAfter(wrap, adapters)).toEqual(plain);
    expect(await outcomeAfter(wrap, withAuto)).toEqual(plain);
    const sources = await browser.page.evaluate(() => `${document.createComment}${Node}${open}`);
    expect(sources).not.toContain('[native code]');
  });
});
