import { readFileSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { builtFile } from '../../conformance/engines/locations.ts';
import { openBrowser } from '../open-browser.ts';
import { sendFile } from '../../conformance/runner/server/http.ts';
import { startServer } from '../../conformance/runner/server/server.ts';

const SCRIPTS = ['blobwright.js', 'blobwright.es5.js', 'blobwright-retired.js'];

const WATCH = `self.faults = [];
  addEventListener('error', (event) => faults.push(event.message));
  addEventListener('securitypolicyviolation', (event) => faults.push(event.violatedDirective));`;

const FILES = {
  'watch.js': WATCH,
  'index.html': ['watch.js', ...SCRIPTS].map((name) => `<script src="${name}"></script>`).join(''),
  'worker.js': `${WATCH} importScripts(...${JSON.stringify(SCRIPTS)});
    blobwright.readText(new Blob(['a'])).then((text) => postMessage({ text, faults }));`,
};

test("all scripts load together under default-src 'self', in a page and a worker", async () => {
  const server = await startServer();
  onTestFinished(() => server.close());
  const folder = server.addFolder((name, _request, response) => {
    response.setHeader('Content-Security-Policy', "default-src 'self'");
    sendFile(response, name, FILES[name] ?? readFileSync(builtFile(name)));
  });
  const { page, close } = await openBrowser('chromium', `${server.origin}${folder.path}index.html`);
  onTestFinished(close);

  const seen = await page.evaluate(async () => {
    const inWorker = await new Promise((resolve) => {
      const worker = new Worker('worker.js');
      worker.onmessage = worker.onerror = (event) => resolve(event.data ?? event.message);
    });
    return { inWorker, faults, patchedByTheSecond: blobwright.installation.patched };
  });
  expect(seen).toEqual({ inWorker: { text: 'a', faults: [] }, faults: [], patchedByTheSecond: [] });
});
