import realFileSaver from 'file-saver';
import { afterEach, beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { server, userEvent } from 'vitest/browser';
import { saveAs } from '../../../adapters/file-saver.ts';
import { createWriteStream, listObjectURLs, save } from '../../../adapters/index.ts';
import { captureDownloads } from '../../entries/testing.ts';

const csv = () => new Blob(['é,b'], { type: 'text/csv' });
const summary = async (file) => [file.name, file.type.split(';')[0], await file.text()];
const TABLE = ['a.csv', 'text/csv', 'é,b'];
const patience = { timeout: 60_000 };

function linkTo(href = URL.createObjectURL(csv()), page = document) {
  return Object.assign(page.createElement('a'), { href, download: 'a.csv', textContent: 'Export' });
}

let downloads;
beforeEach(() => void (downloads = captureDownloads()));
afterEach(() => {
  downloads.stop();
  vi.useRealTimers();
  document.body.replaceChildren();
});

const WAYS = {
  save: () => save('é,b', 'a.csv', { type: 'text/csv' }),
  saveAs: () => saveAs(csv(), 'a.csv'),
  async createWriteStream() {
    const writer = createWriteStream('a.csv', { type: 'text/csv' }).getWriter();
    await writer.write('é,b');
    await writer.close();
  },
  async showSaveFilePicker() {
    const handle = await window.showSaveFilePicker({ suggestedName: 'a.csv' });
    await csv()
      .stream()
      .pipeTo(await handle.createWritable());
  },
  'the real file-saver': () => realFileSaver.saveAs(csv(), 'a.csv'),
  'a data: URL': () => linkTo('data:text/csv,é,b').click(),
  'a link that is revoked at once'() {
    const link = linkTo();
    link.click();
    URL.revokeObjectURL(link.href);
  },
  'a link in a closed shadow tree'() {
    const host = document.body.appendChild(document.createElement('div'));
    host.attachShadow({ mode: 'closed' }).appendChild(linkTo()).click();
  },
};

test.for(Object.keys(WAYS))('sees %s twice over, under fake timers', async (way) => {
  vi.useFakeTimers();
  for (let turn = 0; turn < 2; turn++) {
    await WAYS[way]();
    expect(await summary(await downloads.next(patience))).toEqual(TABLE);
  }
  expect(downloads.files).toHaveLength(2);
});

test("sees a person's click on a link that the page fills in, and cancels it", async ({ skip }) => {
  skip(server.browser === 'firefox', 'Playwright cannot click in the frame of a test in Firefox');
  const link = document.body.appendChild(linkTo('#'));
  const clicked = new Promise((resolve) => {
    link.onclick = (click) => {
      link.href = URL.createObjectURL(csv());
      resolve(click);
    };
  });
  await userEvent.click(link);
  expect(await summary(await downloads.next(patience))).toEqual(TABLE);
  const { isTrusted, defaultPrevented } = await clicked;
  expect([isTrusted, defaultPrevented]).toEqual([true, true]);
});

test.for(['open', 'location'])('sees %s go to a Blob, and the page stays', async (way) => {
  const { href } = location;
  const url = URL.createObjectURL(new File([csv()], 'a.csv', { type: 'text/csv' }));
  if (way === 'open') window.open(url);
  else location.href = url;
  expect(await summary(await downloads.next(patience))).toEqual(TABLE);
  expect(location.href).toBe(href);
});

test('a save leaves no object URL behind', async () => {
  const urls = () => listObjectURLs().map(({ url }) => url);
  const before = urls();
  await WAYS.save();
  expect(urls()).toEqual(before);
});

test('fetches a URL that a worker made', async () => {
  const code = `postMessage(URL.createObjectURL(new Blob(['é,b'], { type: 'text/csv' })))`;
  const worker = new Worker(URL.createObjectURL(new Blob([code], { type: 'text/javascript' })));
  onTestFinished(() => worker.terminate());
  const { data } = await new Promise((resolve) => (worker.onmessage = resolve));
  linkTo(data).click();
  expect(await summary(await downloads.next(patience))).toEqual(TABLE);
});

test('says that a URL was revoked', async () => {
  const link = linkTo();
  URL.revokeObjectURL(link.href);
  link.click();
  downloads.stop();
  await expect(downloads.next(patience)).rejects.toThrow(/its URL was already revoked/);
});

test('watches the frame that is given as scope, and that alone', async () => {
  const frame = Object.assign(document.createElement('iframe'), { srcdoc: '<body>' });
  await new Promise((resolve) => (document.body.appendChild(frame).onload = resolve));
  using inFrame = captureDownloads({ scope: frame.contentWindow });
  linkTo(URL.createObjectURL(csv()), frame.contentDocument).click();
  expect(await summary(await inFrame.next(patience))).toEqual(TABLE);
  expect(downloads.files).toEqual([]);
});

test('the entry leaves the fetch and structuredClone of a browser alone', () => {
  for (const own of [fetch, structuredClone]) expect(String(own)).toContain(`${own.name}()`);
});
