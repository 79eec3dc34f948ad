import { readdirSync } from 'node:fs';
import { strFromU8, unzipSync } from 'fflate';
import { createServer } from 'vite';
import { afterAll, beforeAll, beforeEach, expect, test } from 'vitest';
import { takeDownloads } from '../downloads.ts';
import { openBrowser } from '../open-browser.ts';

const HOSTILE_NAME = '<img src=x onerror=alert(1)>.txt';

let server, browser, page, png;
const surprises = [];

beforeAll(async () => {
  // What `npm run example` starts.
  server = await createServer({ root: 'docs/examples', logLevel: 'error', server: { port: 0 } });
  await server.listen();
  browser = await openBrowser('chromium', undefined, { persistent: true });
  page = browser.page;
  page.on('dialog', (dialog) => surprises.push(dialog.message()) && dialog.dismiss());
  // Playwright can answer only the dialog of a file input.
  await page.addInitScript(() => delete window.showOpenFilePicker);
  page.on('pageerror', (error) => surprises.push(error));
  png = await page.screenshot({ clip: { x: 0, y: 0, width: 12, height: 8 } });
});
afterAll(() => Promise.all([browser?.close(), server?.close()]));

beforeEach(async () => {
  await page.goto(server.resolvedUrls.local[0]);
  return () => expect(surprises).toEqual([]);
});

const click = (name) => page.getByRole('button', { name, exact: true }).click();
const texts = (selector) => expect.poll(() => page.locator(selector).allTextContents());

async function pick(files, button = 'Open files') {
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), click(button)]);
  await chooser.setFiles(
    Object.entries(files).map(([name, content]) => ({
      name,
      mimeType: '',
      buffer: Buffer.from(content),
    })),
  );
}

async function saved(button) {
  await click(button);
  return (await takeDownloads(browser.downloadFolder, 1))[0];
}

test('opens, edits and saves a file, with its mark and its line ends', async () => {
  await pick({ 'people.csv': Buffer.from('\ufeffid;name\r\n1;Zoë\r\n', 'utf16le') });
  await texts('td').toEqual(['1', 'Zoë']);
  await page.locator('#editor').press('Control+End');
  await page.keyboard.insertText('2;中文\n');
  await texts('td').toEqual(['1', 'Zoë', '2', '中文']);
  expect(await saved('Save')).toEqual({
    name: 'people.csv',
    bytes: Buffer.from('\ufeffid;name\r\n1;Zoë\r\n2;中文\r\n'),
  });
});

test('saves a file back through its handle, with an emulated dialog', async () => {
  await page.evaluate(async () => {
    const root = await navigator.storage.getDirectory();
    window.handle = await root.getFileHandle('notes.txt', { create: true });
    await new Blob(['A longer first draft\r\n']).stream().pipeTo(await handle.createWritable());
    window.showOpenFilePicker = async () => [handle];
  });
  await click('Open files');
  await texts('#title').toEqual(['notes.txt']);
  for (const draft of ['Zoë\n', 'Third\n']) {
    await page.fill('#editor', draft);
    await click('Save');
    await texts('#messages li').toEqual(['Saved notes.txt, in UTF-8.']);
    const stored = await page.evaluate(async () => (await handle.getFile()).text());
    expect(stored).toBe(draft.replace('\n', '\r\n'));
  }
  expect(readdirSync(browser.downloadFolder)).toEqual([]);
});

test('shows names, cells and errors as text, and saves them so for Word', async () => {
  await pick({
    [HOSTILE_NAME]: HOSTILE_NAME,
    'a.csv': HOSTILE_NAME,
    [HOSTILE_NAME + '.png']: 'no',
  });
  await texts('#files li').toEqual([HOSTILE_NAME, 'a.csv']);
  await texts('#title').toEqual([HOSTILE_NAME]);
  await texts('.error').toEqual([expect.stringContaining(HOSTILE_NAME)]);
  const { name, bytes } = await saved('Save as Word');
  expect(name).toMatch(/\.doc$/);
  expect(String(bytes)).toContain('<pre>&lt;img src=x onerror=alert(1)&gt;.txt</pre>');
  await click('a.csv');
  await texts('th').toEqual([HOSTILE_NAME]);
  expect(await page.locator('img').count()).toBe(0);
});

test('refuses a legacy encoding until it is named', async () => {
  const files = { 'a.txt': Buffer.from('café', 'latin1') };
  await pick(files);
  await texts('.error').toEqual([expect.stringContaining('offset 3')]);
  await page.selectOption('#encoding', 'windows-1252');
  await pick(files);
  await texts('#title').toEqual(['a.txt']);
  expect(await page.inputValue('#editor')).toBe('café');
});

test('previews an image, and leaves no object URL once it is closed', async () => {
  await pick({ 'a.png': png });
  await texts('#urls li').toEqual([expect.stringContaining(`image/png · ${png.length} bytes`)]);
  expect(await page.locator('img').evaluate((it) => it.decode().then(() => it.naturalWidth))).toBe(
    12,
  );
  await click('Close');
  await texts('#urls li').toEqual([]);
});

test('saves its state, loads it again, and zips all', async () => {
  await pick({ 'a.txt': 'é\r\n', 'a.png': png });
  await texts('#files li').toHaveLength(2);
  const state = await saved('Save state');
  await click('Load state');
  await pick({ [state.name]: state.bytes }, 'Load from a file');
  await texts('#files li').toEqual(['a.txt', 'a.png', 'a (2).txt', 'a (2).png']);
  const entries = unzipSync((await saved('Save all as zip')).bytes);
  expect(strFromU8(entries['a (2).txt'])).toBe('é\r\n');
  expect(png.equals(entries['a (2).png'])).toBe(true);
});

test('falls back to copy and paste in an emulated WebView', async () => {
  await page.evaluate(() =>
    Object.defineProperty(navigator, 'userAgent', { value: '(Linux; wv)' }),
  );
  await pick({ 'a.txt': 'kept' });
  await texts('#files li').toHaveLength(1);
  await click('Save state');
  await page.locator('dialog[open]').waitFor();
  const copied = await page.inputValue('#transfer-text');
  await page.reload();
  await click('Load state');
  await page.fill('#transfer-text', copied);
  await click('Load this text');
  await texts('#title').toEqual(['a.txt']);
  expect(await page.inputValue('#editor')).toBe('kept');
});
