import { expect, test } from 'vitest';
import { takeDownloads, waitForDownloads } from '../downloads.ts';
import { browser, open } from './profile-pages.mjs';

const UNNAMED = expect.stringMatching(/^[\da-f-]{36}$/);

/** The name and content of the `count` files that an action is due to save, and of any others. */
async function filesFrom(profile, action, count) {
  const { page, run } = await open(profile);
  await run(action);
  await waitForDownloads(browser.downloadFolder, count);
  await run(() => finish());
  const files = await takeDownloads(browser.downloadFolder, count + 1);
  await page.close();
  return files
    .filter(({ name }) => name !== 'last')
    .map(({ name, bytes }) => [name, bytes.toString('latin1')]);
}

const clickAttached = () => press(document.body.appendChild(link('abc', 'a.txt')));
const clickDetached = () => press(link('abc', 'a.txt'));

test.each(['firefox12', 'safari6', 'ios12'])('%s ignores the name of a link', async (profile) => {
  expect(await filesFrom(profile, clickAttached, 1)).toEqual([[UNNAMED, 'abc']]);
});

test('a link to what the browser can show saves nothing', async () => {
  const action = () => press(link('abc', 'a.txt', 'text/plain'));
  expect(await filesFrom('safari10', action, 0)).toEqual([]);
});

test('a link outside the document works in Safari, and not in Firefox', async () => {
  expect(await filesFrom('safari6', clickDetached, 1)).toEqual([[UNNAMED, 'abc']]);
  expect(await filesFrom('firefox12', clickDetached, 0)).toEqual([]);
});

test.each(['ie11', 'edge-legacy'])('%s follows no link to a Blob', async (profile) => {
  expect(await filesFrom(profile, clickAttached, 0)).toEqual([]);
});

test('msSaveBlob delivers each of 12 files', async () => {
  const action = () => {
    for (let index = 10; index < 22; index++) {
      navigator.msSaveBlob(new Blob([index], { type: 'text/plain' }), `file${index}`);
    }
  };
  const wanted = Array.from({ length: 12 }, (_, index) => [`file${index + 10}`, `${index + 10}`]);
  expect((await filesFrom('ie10', action, 12)).sort()).toEqual(wanted);
});

test("SaveAs saves what was written into a frame, in the document's charset", async () => {
  const action = () =>
    ['utf-8', ''].forEach((charset) => {
      const page = document.body.appendChild(document.createElement('iframe')).contentDocument;
      page.open('text/plain', 'replace');
      if (charset) page.charset = charset;
      page.write('<é');
      page.close();
      page.execCommand('SaveAs', false, `${charset || 'default'}.txt`);
    });
  expect((await filesFrom('ie9', action, 2)).sort()).toEqual([
    ['default.txt', '\xff\xfe<\0\xe9\0'],
    ['utf-8.txt', '<\xc3\xa9'],
  ]);
});
