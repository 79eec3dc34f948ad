import { readFile } from 'node:fs/promises';
import { afterAll, beforeAll } from 'vitest';
import { builtFile } from '../../conformance/engines/locations.ts';
import { openBrowser } from '../open-browser.ts';
import { sendFile } from '../../conformance/runner/server/http.ts';
import { startServer } from '../../conformance/runner/server/server.ts';

export let browser;
let server, folder, bundle;

beforeAll(async () => {
  bundle = await readFile(builtFile('toolkit/profiles.js'), 'utf8');
  server = await startServer();
  const files = { 'index.html': '<!doctype html><body>', 'profiles.js': bundle };
  folder =
    server.origin +
    server.addFolder((name, _, response) => sendFile(response, name, files[name])).path;
  browser = await openBrowser('chromium');
});

afterAll(async () => {
  await browser?.close();
  await server?.close();
});

/** What the probes use, taken before the profile hides it. */
function keepNatives() {
  const { Blob, File, Promise, URL } = self;
  const { text } = Blob.prototype;
  self.real = { Blob, File, Promise, url: URL.createObjectURL, text: (blob) => text.call(blob) };
  self.attempt = (action) => {
    try {
      return action();
    } catch (error) {
      return error.name;
    }
  };
  self.link = (text, name, type = 'application/octet-stream') => {
    const link = document.createElement('a');
    link.href = real.url(new Blob([text], { type }));
    link.setAttribute('download', name);
    return link;
  };
  self.press = (element) => {
    const click = document.createEvent('MouseEvents');
    click.initEvent('click', true, true);
    element.dispatchEvent(click);
  };
  // Downloads start in order, so this one marks the end of those that a probe has caused.
  const frame = document.body.appendChild(document.createElement('iframe'));
  self.finish = () => frame.contentDocument.body.appendChild(link('.', 'last')).click();
}

/** Opens a page under a profile, if one is named. Playwright's own `evaluate` needs the built-ins that it removes. */
export async function open(profile) {
  const page = await browser.context.newPage();
  const session = await page.context().newCDPSession(page);
  await page.goto(`${folder}index.html`);
  const evaluate = async (expression) => {
    const options = { expression, awaitPromise: true, returnByValue: true, userGesture: true };
    const { result, exceptionDetails } = await session.send('Runtime.evaluate', options);
    if (exceptionDetails) throw new Error(exceptionDetails.exception.description);
    return result.value;
  };
  await evaluate(`(${keepNatives})(); ${bundle}`);
  if (profile) await evaluate(`blobwrightProfiles.applyProfile('${profile}')`);
  return { page, run: (probe) => evaluate(`(${probe})()`) };
}
