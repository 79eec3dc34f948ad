import { Blob as NodeBlob } from 'node:buffer';
import { assign, mocks, read, testMendedBy } from '../support.js';

const TWO_FAMILIES = { 'jest-fixed-jsdom': "Blob is Node's and File is jsdom's" };
const testMixed = testMendedBy('auto', TWO_FAMILIES);
const testOneFamily = testMendedBy('testing', TWO_FAMILIES);
const NO_URLS = 'jsdom has no object URLs';
const testURLs = testMendedBy('auto', { 'jest-29': NO_URLS, 'jest-30': NO_URLS });

describe('Blobs and Files', () => {
  test.each([
    ['a typed array', () => new Uint8Array([104, 105])],
    ['an ArrayBuffer', () => new Uint8Array([104, 105]).buffer],
    ['a Buffer', () => Buffer.from('hi')],
    ['a File', () => new File(['hi'], 'a')],
  ])('are built from %s', async (_, part) => {
    expect(await read('readAsText', new File([part()], 'b'))).toBe('hi');
    expect(new Blob([new Uint8Array(2)]).size).toBe(2);
  });

  testMixed('a File is built from a Blob', async () => {
    expect(await read('readAsText', new File([new Blob(['hi'])], 'a'))).toBe('hi');
  });

  testMixed('a Blob is built from a File', () => {
    expect(new Blob([new File(['hi'], 'a')]).size).toBe(2);
  });

  testMixed('a Blob is read by FileReader', async () => {
    expect(await read('readAsText', new Blob(['hi']))).toBe('hi');
  });

  test('match expect.any, and a Blob is no File', () => {
    expect([new Blob([]), new File([], 'a')]).toEqual([expect.any(Blob), expect.any(File)]);
    expect(new Blob([]).slice()).toBeInstanceOf(Blob);
    expect(new Blob([])).not.toBeInstanceOf(File);
  });

  testOneFamily('a File is a Blob', () => {
    expect(new File([], 'a')).toBeInstanceOf(Blob);
  });

  test('equal a twin', () => {
    const twin = () => new File(['a'], 'a.txt', { type: 'text/plain', lastModified: 1 });
    expect(twin()).toEqual(twin());
    expect(new Blob(['a'])).toStrictEqual(new Blob(['a']));
  });

  test('keep the names of their classes, which snapshots show', () => {
    const made = [new Blob([]), new File([], 'a'), new FileReader()];
    expect(made.map(({ constructor }) => constructor.name)).toEqual(['Blob', 'File', 'FileReader']);
  });

  test('a Blob takes a name, to stand in for a File', async () => {
    const blob = Object.assign(new Blob(['hi']), { name: 'a.txt', lastModifiedDate: new Date(0) });
    expect([blob.name, blob.size]).toEqual(['a.txt', 2]);
  });

  test('can be subclassed', () => {
    class Upload extends File {
      progress = 0;
    }
    const upload = new Upload(['hi'], 'a.txt');
    expect([upload instanceof Upload, upload.name, upload.size]).toEqual([true, 'a.txt', 2]);
  });

  test('a mock of Blob sees the parts', () => {
    mocks.spyOn(globalThis, 'Blob').mockImplementation(function (parts, options) {
      return { parts, options };
    });
    expect(new Blob(['a'], { type: 'b' })).toEqual({ parts: ['a'], options: { type: 'b' } });
  });

  test("Node's Blob can take the place of the DOM's", async () => {
    assign(globalThis, 'Blob', NodeBlob);
    expect(await new Blob(['hi']).text()).toBe('hi');
  });
});

describe('FormData', () => {
  testOneFamily('gives back the File that it took', () => {
    const form = new FormData();
    form.append('file', new File(['hi'], 'a.txt'));
    expect(form.get('file')).toMatchObject({ name: 'a.txt', size: 2 });
  });

  test('makes a File of a Blob', () => {
    const form = new FormData();
    form.append('file', new Blob(['hi']));
    expect(form.get('file')).toMatchObject({ name: 'blob', size: 2 });
  });

  test('a spy on append sees the arguments as they were given', () => {
    const spy = mocks.spyOn(FormData.prototype, 'append');
    const file = new File(['hi'], 'a.txt');
    new FormData().append('file', file);
    expect(spy.mock.calls).toEqual([['file', file]]);
  });

  test('a mock of fetch gets the very body', async () => {
    const mock = assign(globalThis, 'fetch', mocks.fn());
    const body = new FormData();
    await fetch('/upload', { method: 'POST', body });
    expect(mock.mock.calls[0][1].body).toBe(body);
  });
});

describe('object URLs', () => {
  test('are mocked by assignment', () => {
    assign(URL, 'createObjectURL', mocks.fn().mockReturnValue('mocked'));
    const revoke = assign(window.URL, 'revokeObjectURL', mocks.fn());
    URL.revokeObjectURL(URL.createObjectURL(new Blob([])));
    expect(revoke.mock.calls).toEqual([['mocked']]);
  });

  test('are mocked by defineProperty', () => {
    assign(URL, 'createObjectURL', undefined);
    Object.defineProperty(URL, 'createObjectURL', { writable: true, value: () => 'mocked' });
    expect(URL.createObjectURL(new Blob([]))).toBe('mocked');
  });

  test('are mocked with the whole of URL', async () => {
    assign(globalThis, 'URL', { createObjectURL: () => 'mocked' });
    const file = new File(['hi'], 'a');
    expect([URL.createObjectURL(file), await read('readAsText', file)]).toEqual(['mocked', 'hi']);
  });

  testURLs('are made under a spy', () => {
    const spy = mocks.spyOn(URL, 'createObjectURL');
    expect(URL.createObjectURL(new Blob([]))).toMatch(/^blob:/);
    expect(spy).toHaveBeenCalledTimes(1);
  });

  testURLs('may be revoked though they were never made', () => {
    for (const url of ['mocked', '', undefined, null]) {
      expect(URL.revokeObjectURL(url)).toBeUndefined();
    }
  });

  testURLs('do not use up a mock of Math.random or Date.now', () => {
    mocks.spyOn(Math, 'random').mockReturnValue(0.5);
    mocks.spyOn(Date, 'now').mockReturnValueOnce(1);
    const urls = [new Blob([]), new Blob([])].map((blob) => URL.createObjectURL(blob));
    expect(Date.now()).toBe(1);
    expect(urls[0]).not.toBe(urls[1]);
  });
});

describe('a download link', () => {
  function download() {
    const link = Object.assign(document.createElement('a'), { href: '#', download: 'a.txt' });
    link.click();
    return link;
  }

  test.each(['HTMLAnchorElement', 'HTMLElement'])('is clicked under a spy on %s', (name) => {
    const spy = mocks.spyOn(globalThis[name].prototype, 'click').mockImplementation(() => {});
    const link = download();
    expect(spy.mock.contexts).toEqual([link]);
    expect(link.getAttribute('download')).toBe('a.txt');
  });

  test('may be a plain object from a mock of createElement', () => {
    const link = { click: mocks.fn() };
    mocks.spyOn(document, 'createElement').mockReturnValue(link);
    download();
    expect(link.click).toHaveBeenCalledTimes(1);
  });

  test('finds no msSaveBlob, unless the test adds one', () => {
    expect(navigator.msSaveBlob).toBeUndefined();
    const msSaveBlob = assign(navigator, 'msSaveBlob', mocks.fn());
    download();
    expect(msSaveBlob).not.toHaveBeenCalled();
  });
});
