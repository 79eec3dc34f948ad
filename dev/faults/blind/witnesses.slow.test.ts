// The faults in these folders were written from the standards, without a look at the cases. Each
// file ends in a witness: a function whose result shows that the fault changes something.
import { readdirSync, readFileSync } from 'node:fs';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { takeDownloads } from '../../downloads.ts';
import { builtFile } from '../../../conformance/engines/locations.ts';
import { openBrowser } from '../../open-browser.ts';
import { sendFile } from '../../../conformance/runner/server/http.ts';
import { startServer } from '../../../conformance/runner/server/server.ts';

const FOLDER = 'dev/faults/blind';
const PRELUDE = [builtFile('blobwright.js'), 'dev/faults/plant.js', `${FOLDER}/witness-helpers.js`];
const faults = readdirSync(FOLDER, { recursive: true }).filter((path) => /[\\/]/.test(path));

let server, browser, pageURL;
beforeAll(async () => {
  server = await startServer();
  const prelude = PRELUDE.map((path) => readFileSync(path, 'utf8')).join(';\n');
  const { path } = server.addFolder((name, request, response) => {
    const files = {
      'page.html': '<!doctype html><script src="prelude.js"></script><body>',
      'prelude.js': prelude,
      'content-type': request.headers['content-type'] ?? 'none',
    };
    sendFile(response, name, files[name]);
  });
  pageURL = `${server.origin}${path}page.html`;
  browser = await openBrowser('chromium');
});
afterAll(async () => {
  await browser?.close();
  await server.close();
});

/** What the witness in a script returns or throws in a fresh page, and the file that it saves. */
async function observe(script, downloads) {
  await browser.page.goto(pageURL);
  await browser.page.evaluate(`${script}; null`);
  const outcome = await browser.page.evaluate(() =>
    witness().then(
      (value) => ({ value }),
      (error) => ({ error: error.name }),
    ),
  );
  return { ...outcome, files: downloads ? await takeDownloads(browser.downloadFolder, 1) : [] };
}

test('there are at least 40 faults', () => expect(faults.length).toBeGreaterThanOrEqual(40));

test.for(faults)('%s changes what its witness sees', async (path) => {
  const script = readFileSync(`${FOLDER}/${path}`, 'utf8');
  const downloads = path.startsWith('downloads');
  const sound = await observe(script.slice(script.indexOf('self.witness')), downloads);
  const faulty = await observe(script, downloads);
  expect(sound).not.toHaveProperty('error');
  expect(faulty.error).not.toBe('ReferenceError');
  expect(faulty).not.toEqual(sound);
});
