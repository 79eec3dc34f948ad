import {
  appendFileSync,
  readFileSync,
  rmSync,
  truncateSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { takeDownloads } from '../downloads.ts';
import { builtFile } from '../../conformance/engines/locations.ts';
import { browserNames, openBrowser } from '../open-browser.ts';
import { openWithFiles } from './open-with-files.ts';
import { sendFile } from '../../conformance/runner/server/http.ts';
import { startServer } from '../../conformance/runner/server/server.ts';
import { scratchFolder } from '../scratch-folder.ts';

const PAGE = '<input type="file"><script src="blobwright.js"></script>';

const server = await startServer();
afterAll(server.close);
const folder = server.addFolder((name, _request, response) =>
  sendFile(response, name, name === 'index.html' ? PAGE : readFileSync(builtFile(name))),
);
const url = `${server.origin}${folder.path}index.html`;

/** Runs in the page. */
function useThePickedFile() {
  const [file] = document.querySelector('input').files;
  async function* chunks() {
    yield file;
  }
  const uses = [
    blobwright.readText(file),
    blobwright.readBytes(file, { onProgress() {} }),
    blobwright.readDataURL(file),
    Array.fromAsync(blobwright.readLines(file)),
    blobwright.save(chunks(), 'copy.txt'),
  ];
  return Promise.all(
    uses.map((use) =>
      use.then(
        () => 'done',
        ({ name }) => name,
      ),
    ),
  );
}

describe.each(browserNames)('a file of many slices in %s', (name) => {
  let page;
  beforeAll(async () => {
    page = await openWithFiles(name);
    return page.close;
  });

  async function outcomesAfter(change) {
    const path = join(scratchFolder(), 'log.txt');
    writeFileSync(path, 'line\n'.repeat(1_000_000));
    // WebKit compares times in whole seconds, and else reads the new content.
    utimesSync(path, 1e9, 1e9);
    await page.goto(url);
    await page.pick(path);
    // WebKit notes a file's state some time after the pick, and has done so once it has read it.
    await page.evaluate(() => document.querySelector('input').files[0].slice(0, 1).text());
    change(path);
    return page.evaluate(useThePickedFile);
  }

  test('is taken by every reader and by a streamed save', async () => {
    expect(await outcomesAfter(() => {})).toEqual(Array(5).fill('done'));
  });

  test.for([
    ['grew', (path) => appendFileSync(path, 'more\n')],
    ['shrank', (path) => truncateSync(path, 1_000_000)],
    ['was removed', rmSync],
  ])('is refused by them all if it %s after the pick', async ([, change]) => {
    expect(await outcomesAfter(change)).toEqual(Array(5).fill('NotReadableError'));
  });
});

test('Firefox saves a file that changed after the pick as it is now, and refuses one that is gone', async () => {
  const { page, downloadFolder, close } = await openBrowser('firefox', url);
  onTestFinished(close);
  const path = join(scratchFolder(), 'log.txt');
  const save = () =>
    page.evaluate(() =>
      blobwright.save(document.querySelector('input').files[0]).catch(({ name }) => name),
    );
  writeFileSync(path, 'old');
  await page.setInputFiles('input', path);
  for (const text of ['new and longer', 'n']) {
    writeFileSync(path, text);
    expect(await save()).toMatchObject({ status: 'started' });
    expect(await takeDownloads(downloadFolder, 1)).toEqual([
      { name: 'log.txt', bytes: Buffer.from(text) },
    ]);
  }
  rmSync(path);
  expect(await save()).toBe('NotReadableError');
});
