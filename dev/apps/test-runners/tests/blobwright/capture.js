import { Blob as NodeBlob } from 'node:buffer';
import { fireEvent } from '@testing-library/dom';
import userEvent from '@testing-library/user-event';
import { createWriteStream, save } from 'blobwright';
import { saveAs } from 'blobwright/file-saver';
import { captureDownloads } from 'blobwright/testing';
import realFileSaver from 'file-saver/dist/FileSaver.js';
import { assign, dueTimers, mocks, watchLog } from '../support.js';

const csv = () => new Blob(['é,b'], { type: 'text/csv' });
const summary = async (file) => [file.name, file.type.split(';')[0], await file.text()];
const TABLE = ['a.csv', 'text/csv', 'é,b'];

function linkTo(href = URL.createObjectURL(csv())) {
  return Object.assign(document.createElement('a'), { href, download: 'a.csv' });
}

function attached(link = linkTo()) {
  link.innerHTML = '<b>Export</b>';
  return document.body.appendChild(link);
}

const WAYS = {
  save: () => save('é,b', 'a.csv', { type: 'text/csv' }),
  saveAs: () => saveAs(csv(), 'a.csv'),
  async createWriteStream() {
    const writer = createWriteStream('a.csv', { type: 'text/csv' }).getWriter();
    await writer.write('é,b');
    await writer.close();
  },
  'the real file-saver': () => realFileSaver.saveAs(csv(), 'a.csv'),
  'a detached link': () => linkTo().click(),
  'an attached link': () => attached().click(),
  'a click inside a link': () => attached().firstChild.click(),
  'a click inside a detached link': () => linkTo().appendChild(document.createElement('b')).click(),
  fireEvent: () => fireEvent.click(attached().firstChild),
  'user-event': () => userEvent.click(attached().firstChild, { delay: null }),
  'an event that cannot be cancelled': () => attached().dispatchEvent(new MouseEvent('click')),
  'a link that is revoked and removed at once'() {
    const link = attached();
    link.click();
    link.remove();
    URL.revokeObjectURL(link.href);
  },
  'a link in a closed shadow tree'() {
    const host = document.body.appendChild(document.createElement('div'));
    host.attachShadow({ mode: 'closed' }).appendChild(linkTo()).click();
  },
  'a link that a listener further up fills in'() {
    const link = attached(linkTo('#'));
    const fill = () => (link.href = URL.createObjectURL(csv()));
    document.addEventListener('click', fill, { once: true });
    link.firstChild.click();
  },
  'a link that a listener of another link clicks'() {
    const outer = attached(linkTo('#'));
    outer.onclick = (event) => {
      event.preventDefault();
      attached().click();
    };
    outer.click();
  },
  'a click that stops bubbling'() {
    const link = attached();
    link.addEventListener('click', (event) => event.stopPropagation());
    link.click();
  },
  'a click that stops at once'() {
    const link = attached();
    link.addEventListener('click', (event) => event.stopImmediatePropagation());
    link.click();
  },
  'a data: URL': () => linkTo('data:text/csv;charset=utf-8,é%2Cb').click(),
  'a base64 data: URL': () => linkTo('data:text/csv;base64,w6ksYg==').click(),
  "a link to Node's Blob": () =>
    linkTo(URL.createObjectURL(new NodeBlob(['é,b'], { type: 'text/csv' }))).click(),
};

describe('captureDownloads', () => {
  let downloads;
  beforeEach(() => void (downloads = captureDownloads()));
  afterEach(() => downloads.stop());

  const next = () => downloads.next({ timeout: 60_000 });
  const failure = () => downloads.next({ timeout: 0 }).catch((error) => error.message);

  describe.each(['real', 'fake'])('under %s timers', (timers) => {
    test.each(Object.keys(WAYS))('sees %s, which goes no further', async (way) => {
      const logged = watchLog();
      const page = location.href;
      if (timers === 'fake') mocks.useFakeTimers();
      await WAYS[way]();
      const file = await next();
      expect(file).toBeInstanceOf(File);
      expect(await summary(file)).toEqual(TABLE);
      if (timers === 'fake') mocks.advanceTimersByTime(1000);
      await dueTimers();
      expect([downloads.files, logged, location.href]).toEqual([[file], [], page]);
    });
  });

  test.each(['msSaveBlob', 'msSaveOrOpenBlob'])('sees %s where there is one', async (method) => {
    expect(navigator[method]).toBeUndefined();
    downloads.stop();
    const engines = assign(navigator, method, mocks.fn());
    downloads = captureDownloads();
    expect(navigator[method](csv(), 'a.csv')).toBe(true);
    expect(await summary(await next())).toEqual(TABLE);
    downloads.stop();
    expect([engines.mock.calls, navigator[method]]).toEqual([[], engines]);
  });

  describe.each(['HTMLAnchorElement', 'HTMLElement'])('beside a spy on the click of %s', (name) => {
    test.each(['before', 'after'])('that was set %s it began, both see a click', async (when) => {
      if (when === 'before') downloads.stop();
      const spy = mocks.spyOn(globalThis[name].prototype, 'click');
      if (when === 'before') downloads = captureDownloads();
      linkTo().click();
      expect([downloads.files.length, spy.mock.calls.length]).toEqual([1, 1]);
    });
  });

  test('fetches a link to the own origin', async () => {
    const response = new Response('é,b', { headers: { 'Content-Type': 'text/csv' } });
    const request = assign(globalThis, 'fetch', mocks.fn().mockResolvedValue(response));
    Object.assign(linkTo('/tables/a.csv'), { download: '' }).click();
    expect(await summary(await next())).toEqual(TABLE);
    expect(request.mock.calls).toEqual([[`${location.origin}/tables/a.csv`]]);
  });

  test('gives each file once, in order, to calls made before or after', async () => {
    const early = [next(), next()];
    saveAs(new NodeBlob(['read first']), '1');
    for (const name of ['2', '3']) saveAs(new Blob([]), name);
    const files = await Promise.all([...early, next()]);
    expect(files.map(({ name }) => name)).toEqual(['1', '2', '3']);
    expect(await failure()).toMatch(/gave before: 1, 2, 3/);
  });

  test('does not move a fake clock, nor wait for it', async () => {
    mocks.useFakeTimers({ now: 0 });
    await expect(downloads.next({ timeout: 30 })).rejects.toThrow(/none came within 30 ms/);
    expect(Date.now()).toBe(0);
  });

  test('leaves the next file to the next call when one gives up', async () => {
    expect(await failure()).toMatch(/No link was clicked/);
    linkTo().click();
    expect((await next()).name).toBe('a.csv');
  });

  test.each([
    [/named "a.csv", but its URL was already revoked/, (link) => URL.revokeObjectURL(link.href)],
    [/a listener cancelled it/, (link) => (link.onclick = (event) => event.preventDefault())],
    [/it has no URL/, (link) => (link.href = undefined)],
    [/data: URL is malformed/, (link) => (link.href = 'data:;base64,?')],
    [/another origin/, (link) => (link.href = 'http://127.0.0.1:1/a.csv')],
    [/no click on a link/, (link) => (link.click = mocks.fn())],
    [
      /no download attribute/,
      (link) => {
        link.removeAttribute('download');
        link.onclick = (event) => event.preventDefault();
      },
    ],
  ])('says %s', async (message, spoil) => {
    const link = attached();
    spoil(link);
    link.click();
    expect(await failure()).toMatch(message);
    expect(downloads.files).toEqual([]);
  });

  test('shows a download to each capture that runs, until it stops', async () => {
    const second = captureDownloads();
    linkTo().click();
    second[Symbol.dispose ?? Symbol.for('Symbol.dispose')]();
    second.stop();
    linkTo().click();
    expect([downloads.files.length, second.files.length]).toEqual([2, 1]);
    expect((await second.next()).name).toBe('a.csv');
    await expect(second.next({ timeout: Infinity })).rejects.toThrow(/capture was stopped/);
  });

  test('leaves the prototypes as it found them', () => {
    const members = () => [HTMLElement.prototype.click, HTMLAnchorElement.prototype.dispatchEvent];
    downloads.stop();
    const before = members();
    captureDownloads().stop();
    expect(members()).toEqual(before);
  });

  test('refuses a scope without a document, and a timeout that is no number', async () => {
    expect(() => captureDownloads({ scope: {} })).toThrow(/there is no document/);
    await expect(downloads.next({ timeout: '1s' })).rejects.toThrow(/must be a number/);
  });
});
