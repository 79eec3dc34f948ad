import FileSaver, { saveAs } from 'file-saver';
import { exportCSV } from '../../src/export-csv.js';
import { assign, dueTimers, mocks, read, testExcept, watchLog, runner } from '../support.js';

const csv = () => new Blob(['a,b'], { type: 'text/csv' });
const mockURLs = (url) => {
  assign(URL, 'revokeObjectURL', mocks.fn());
  return assign(URL, 'createObjectURL', mocks.fn().mockReturnValue(url));
};

/** The links that get a click, which goes no further. */
function watchClicks() {
  const links = [];
  mocks.spyOn(HTMLAnchorElement.prototype, 'dispatchEvent').mockImplementation(function () {
    links.push(this);
    return true;
  });
  return links;
}

describe('saveAs', () => {
  test.each([undefined, '', 'mocked', 'blob:mocked'])(
    'takes a mock of createObjectURL that returns %j',
    async (url) => {
      watchClicks();
      const create = mockURLs(url);
      saveAs(csv(), 'a.csv');
      expect(create).toHaveBeenCalledTimes(1);
      await dueTimers();
    },
  );

  test('hands createObjectURL the very Blob, at once, each time', async () => {
    watchClicks();
    const create = mockURLs('blob:mocked');
    const blobs = [csv(), csv(), new File(['a'], 'a.txt', { type: 'text/plain' })];
    for (const blob of blobs) saveAs(blob, 'a.csv');
    expect(create.mock.calls.map(([blob]) => blobs.indexOf(blob))).toEqual([0, 1, 2]);
    await dueTimers();
  });

  test('needs no revokeObjectURL to start', async () => {
    mocks.useFakeTimers();
    const links = watchClicks();
    assign(URL, 'createObjectURL', () => 'blob:mocked');
    assign(URL, 'revokeObjectURL', undefined);
    saveAs(csv(), 'a.csv');
    mocks.advanceTimersByTime(1000);
    expect(links).toHaveLength(1);
  });

  test('logs nothing in the test that calls it', () => {
    mocks.useFakeTimers();
    const logged = watchLog();
    mockURLs('blob:mocked');
    saveAs(csv(), 'a.csv');
    mocks.useRealTimers();
    return dueTimers().then(() => expect(logged).toEqual([]));
  });

  test('dispatches a click on a link with the name and the URL', async () => {
    const links = watchClicks();
    mockURLs('blob:mocked');
    saveAs(csv(), 'a.csv');
    saveAs(new File([], 'own.txt'));
    await dueTimers();
    expect(links.map(({ download, href }) => [download, href])).toEqual([
      ['a.csv', 'blob:mocked'],
      ['own.txt', 'blob:mocked'],
    ]);
  });

  test('clicks and revokes when fake timers are run', () => {
    mocks.useFakeTimers();
    const links = watchClicks();
    mockURLs('blob:mocked');
    saveAs(csv(), 'a.csv');
    mocks.runAllTimers();
    expect(links).toHaveLength(1);
    expect(URL.revokeObjectURL.mock.calls).toEqual([['blob:mocked']]);
  });

  test('works after a test that dropped its fake timers', async () => {
    const links = watchClicks();
    mockURLs('blob:mocked');
    mocks.useFakeTimers();
    saveAs(csv(), 'dropped.csv');
    mocks.useRealTimers();
    saveAs(csv(), 'next.csv');
    await dueTimers();
    expect(links.at(-1).download).toBe('next.csv');
  });

  test('takes what a mock of Blob makes', async () => {
    watchClicks();
    const create = mockURLs('blob:mocked');
    mocks.spyOn(globalThis, 'Blob').mockImplementation(function (parts, options) {
      return { parts, options };
    });
    saveAs(new Blob(['a,b'], { type: 'text/csv' }), 'a.csv');
    expect(create.mock.calls).toEqual([[{ parts: ['a,b'], options: { type: 'text/csv' } }]]);
    await dueTimers();
  });

  test('takes a plain object that a mocked request gave for a Blob', async () => {
    watchClicks();
    const create = mockURLs('blob:mocked');
    saveAs({}, 'a.csv');
    expect(create.mock.calls).toEqual([[{}]]);
    await dueTimers();
  });

  test('takes a plain object from a mock of createElement', async () => {
    mockURLs('blob:mocked');
    const link = { dispatchEvent: mocks.fn() };
    mocks.spyOn(document, 'createElement').mockReturnValue(link);
    saveAs(csv(), 'a.csv');
    await dueTimers();
    expect(link).toMatchObject({ download: 'a.csv', href: 'blob:mocked' });
    expect(link.dispatchEvent).toHaveBeenCalledTimes(1);
  });

  test('makes one element, so that a mock for one call gets the link', async () => {
    watchClicks();
    mockURLs('blob:mocked');
    const link = document.createElement('a');
    mocks.spyOn(document, 'createElement').mockReturnValueOnce(link);
    saveAs(csv(), 'a.csv');
    await dueTimers();
    expect(link.download).toBe('a.csv');
  });

  test('takes a mock of the whole of URL', async () => {
    const links = watchClicks();
    assign(globalThis, 'URL', { createObjectURL: () => 'blob:mocked', revokeObjectURL() {} });
    saveAs(csv(), 'a.csv');
    await dueTimers();
    expect(links).toHaveLength(1);
  });

  test('takes a File whose size was redefined', async () => {
    watchClicks();
    const create = mockURLs('blob:mocked');
    saveAs(Object.defineProperty(new File(['a,b'], 'a.csv'), 'size', { value: 1e9 }));
    expect(await read('readAsText', create.mock.calls[0][0])).toBe('a,b');
    await dueTimers();
  });

  test('takes a user agent that the test has set', async () => {
    const links = watchClicks();
    mockURLs('blob:mocked');
    mocks.spyOn(navigator, 'userAgent', 'get').mockReturnValue('Mozilla/5.0 (iPhone; CPU OS 12_1)');
    saveAs(csv(), 'a.csv');
    await dueTimers();
    expect(links).toHaveLength(1);
  });

  test('follows a URL of the page with a link, at once', () => {
    const links = watchClicks();
    saveAs('/a.csv', 'a.csv');
    expect(links.map(({ pathname }) => pathname)).toEqual(['/a.csv']);
  });

  test('can be spied on as a member of the default export', () => {
    const spy = mocks.spyOn(FileSaver, 'saveAs').mockImplementation(() => {});
    FileSaver.saveAs(csv(), 'a.csv');
    expect(spy).toHaveBeenCalledWith(expect.any(Blob), 'a.csv');
  });

  // A known gap, not a habit that fails by itself: with the real file-saver it runs everywhere.
  const NO_LINK = 'a named import of an ES module does not follow the default export';
  const isAlias = process.env.SETUP !== 'without';
  const testNamed = testExcept(isAlias && runner.startsWith('vitest') ? { [runner]: NO_LINK } : {});
  testNamed('can be spied on where the app imports it by name', () => {
    const spy = mocks.spyOn(FileSaver, 'saveAs').mockImplementation(() => {});
    exportCSV([['a']], 'a.csv');
    expect(spy).toHaveBeenCalledTimes(1);
  });

  test('is mocked with its whole module', async () => {
    const mocked = await (mocks.createMockFromModule ?? mocks.importMock)('file-saver');
    expect(mocks.isMockFunction(mocked.saveAs ?? mocked.default.saveAs)).toBe(true);
  });
});
