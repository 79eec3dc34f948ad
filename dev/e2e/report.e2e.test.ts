import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { engines } from '../../conformance/engines/index.ts';
import { openBrowser } from '../open-browser.ts';
import { profileNames } from '../../conformance/profiles/index.ts';
import { resultsOf, runOf } from '../../conformance/report/samples/make.mjs';
import { writeReports } from '../../conformance/report/write-reports.ts';
import { scratchFolder } from '../scratch-folder.ts';

const LONG_ID = `blob.slice/${'very-long-'.repeat(20)}`;
const failure = { status: 'fail', message: 'why', expected: 'x'.repeat(999), actual: 'xy' };

test('the page of a whole matrix fits 1280 pixels, and its grid works by keyboard', async () => {
  const cases = { [LONG_ID]: 'pass', 'file.name/passes': 'pass', 'file.name/wrong': failure };
  const folder = scratchFolder();
  const runs = [
    ...engines.map(({ name }) => runOf(name, cases)),
    ...profileNames.map((profile) => runOf('chromium', cases, { profile })),
  ];
  await writeReports(resultsOf(...runs), folder);
  const { page, close } = await openBrowser('chromium');
  onTestFinished(close);
  await page.setViewportSize({ width: 1280, height: 720 });
  await page.goto(pathToFileURL(join(folder, 'index.html')).href);
  async function press(...keys) {
    for (const key of keys) await page.keyboard.press(key);
  }
  const shown = () => page.locator('.grid summary:visible').allTextContents();

  expect(await shown()).toEqual([]);
  await press('Tab', 'Enter', 'Tab', 'Enter');
  expect(await shown()).toEqual(Object.keys(cases));
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(1280);

  await press('Tab');
  await page.keyboard.type('file.');
  expect(await shown()).toEqual(['file.name/passes', 'file.name/wrong']);
  await press('Tab', 'ArrowDown');
  expect(await shown()).toEqual(['file.name/wrong']);
  await press('Tab', 'Tab', 'Enter');
  expect(await page.locator('.notes:visible dd').first().textContent()).toBe('why');
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(1280);
});
