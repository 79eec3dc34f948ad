import { fireEvent, waitFor } from '@testing-library/dom';
import userEvent from '@testing-library/user-event';
import { assign, mocks, read, testExcept } from '../support.js';

const hello = () => new File(['hello'], 'hello.txt', { type: 'text/plain' });
const HELLO_URL = 'data:text/plain;base64,aGVsbG8=';
const redefine = (target, key, value) => Object.defineProperty(target, key, { value });

describe('a File with redefined properties', () => {
  test.each([0, 2, 5 * 2 ** 20, 2 ** 40])('is read whole when its size says %d', async (size) => {
    const file = redefine(hello(), 'size', size);
    expect(await read('readAsDataURL', file)).toBe(HELLO_URL);
    expect(await read('readAsText', file)).toBe('hello');
    expect((await read('readAsArrayBuffer', file)).byteLength).toBe(5);
    expect(file.size).toBe(size);
  });

  test('is read under a spy on the getter of size', async () => {
    mocks.spyOn(Object.getPrototypeOf(File.prototype), 'size', 'get').mockReturnValue(1e9);
    expect(await read('readAsText', hello())).toBe('hello');
  });

  test('is sliced by its true size', async () => {
    const file = redefine(hello(), 'size', 1e9);
    expect(await read('readAsText', file.slice(1, 3))).toBe('el');
  });

  test('keeps a new name, type, date and path', async () => {
    const file = hello();
    const values = { name: 'a.png', type: 'image/png', lastModified: 1, webkitRelativePath: 'd/a' };
    for (const [key, value] of Object.entries(values)) redefine(file, key, value);
    expect(Object.keys(values).map((key) => file[key])).toEqual(Object.values(values));
    expect(await read('readAsText', file)).toBe('hello');
  });

  test('is read although its own text and arrayBuffer are mocks', async () => {
    const file = Object.assign(hello(), { text: mocks.fn(), arrayBuffer: mocks.fn() });
    expect(await read('readAsText', file)).toBe('hello');
    expect(file.arrayBuffer).not.toHaveBeenCalled();
  });

  test('is read although slice and stream are mocks', async () => {
    const file = Object.assign(hello(), { slice: mocks.fn(), stream: mocks.fn() });
    expect(await read('readAsDataURL', file)).toBe(HELLO_URL);
  });

  test('is read when frozen', async () => {
    expect(await read('readAsText', Object.freeze(hello()))).toBe('hello');
  });
});

describe('a method that the test adds to the prototype', () => {
  test('may be arrayBuffer, built on FileReader', async () => {
    assign(Object.getPrototypeOf(File.prototype), 'arrayBuffer', function () {
      return read('readAsArrayBuffer', this);
    });
    expect((await hello().arrayBuffer()).byteLength).toBe(5);
  });

  test('may be text, built on FileReader', async () => {
    assign(File.prototype, 'text', function () {
      return read('readAsText', this);
    });
    expect(await hello().text()).toBe('hello');
  });

  test('may be a mock, which FileReader does not call', async () => {
    const arrayBuffer = assign(File.prototype, 'arrayBuffer', mocks.fn());
    expect(await read('readAsText', hello())).toBe('hello');
    expect(arrayBuffer).not.toHaveBeenCalled();
  });
});

describe('a FileReader under fake timers', () => {
  const testOffTheClock = testExcept({ 'vitest-jsdom': 'jsdom itself uses the faked timers' });

  testOffTheClock('ends although no timer is run', async () => {
    mocks.useFakeTimers();
    expect(await read('readAsText', hello())).toBe('hello');
    expect(await read('readAsDataURL', hello())).toBe(HELLO_URL);
    expect(await read('readAsBinaryString', hello())).toBe('hello');
    expect((await read('readAsArrayBuffer', hello())).byteLength).toBe(5);
  });

  test('ends when the timers are run too', async () => {
    mocks.useFakeTimers();
    const result = read('readAsText', hello());
    await mocks.runAllTimersAsync();
    expect(await result).toBe('hello');
  });

  testOffTheClock('ends when real timers come back first', async () => {
    mocks.useFakeTimers();
    const result = read('readAsText', hello());
    mocks.useRealTimers();
    expect(await result).toBe('hello');
  });

  testOffTheClock('leaves no timer on the clock', async () => {
    mocks.useFakeTimers();
    const result = read('readAsText', hello());
    expect(mocks.getTimerCount()).toBe(0);
    await result;
  });

  test('does not call a spy on setTimeout', async () => {
    const spy = mocks.spyOn(globalThis, 'setTimeout');
    await read('readAsText', hello());
    expect(spy).not.toHaveBeenCalled();
  });

  test('a File takes its date from the options', () => {
    mocks.useFakeTimers({ now: 1000 });
    expect(new File([], 'a', { lastModified: Date.now() }).lastModified).toBe(1000);
  });
});

describe('a spy or mock on FileReader', () => {
  test('sees one call of the method, with the File', async () => {
    const spy = mocks.spyOn(FileReader.prototype, 'readAsDataURL');
    const file = hello();
    expect(await read('readAsDataURL', file)).toBe(HELLO_URL);
    expect(spy.mock.calls).toEqual([[file]]);
  });

  test('sees no call of another method', async () => {
    const spy = mocks.spyOn(FileReader.prototype, 'readAsArrayBuffer');
    await read('readAsText', hello());
    expect(spy).not.toHaveBeenCalled();
  });

  test('may call onload itself', async () => {
    mocks.spyOn(FileReader.prototype, 'readAsText').mockImplementation(function () {
      redefine(this, 'result', 'mocked').onload({ target: this });
    });
    expect(await read('readAsText', hello())).toBe('mocked');
  });

  test('may dispatch an error itself', async () => {
    const error = new Error('mocked');
    mocks.spyOn(FileReader.prototype, 'readAsText').mockImplementation(function () {
      redefine(this, 'error', error).dispatchEvent(new ProgressEvent('error'));
    });
    await expect(read('readAsText', hello())).rejects.toBe(error);
  });

  const testGetter = testExcept({ 'vitest-happy-dom': 'result is no getter there' });
  testGetter('may stand for the getter of result', async () => {
    mocks.spyOn(FileReader.prototype, 'result', 'get').mockReturnValue('mocked');
    expect(await read('readAsText', hello())).toBe('mocked');
  });

  test('may stand for the whole class', async () => {
    const reader = { result: 'mocked', readAsText: mocks.fn(() => reader.onload()) };
    mocks.spyOn(globalThis, 'FileReader').mockImplementation(function () {
      return reader;
    });
    expect(await read('readAsText', hello())).toBe('mocked');
  });

  test('may be a subclass', async () => {
    const seen = [];
    class Recording extends FileReader {
      readAsText(file) {
        seen.push(file.name);
        super.readAsText(file);
      }
    }
    assign(globalThis, 'FileReader', Recording);
    expect(await read('readAsText', hello())).toBe('hello');
    expect(seen).toEqual(['hello.txt']);
  });

  test('takes an event from Testing Library', () => {
    const reader = new FileReader();
    const onLoad = mocks.fn();
    reader.addEventListener('load', onLoad, { once: true });
    fireEvent(reader, new Event('load'));
    expect(onLoad).toHaveBeenCalledTimes(1);
  });

  test('gives an ArrayBuffer of the realm of the test', async () => {
    expect(await read('readAsArrayBuffer', hello())).toBeInstanceOf(ArrayBuffer);
  });

  test('passes the reader as the target of its event', async () => {
    const reader = new FileReader();
    const loaded = new Promise((resolve) => (reader.onloadend = (event) => resolve(event.target)));
    reader.readAsText(hello());
    expect(await loaded).toBe(reader);
  });
});

describe('a file input', () => {
  function input() {
    document.body.innerHTML = '<input type="file">';
    return document.querySelector('input');
  }

  test('takes a File from user-event', async () => {
    const field = input();
    const file = hello();
    await userEvent.upload(field, file);
    expect(field.files[0]).toBe(file);
    expect(await read('readAsText', field.files[0])).toBe('hello');
  });

  test('takes one from fireEvent, and waitFor sees it read', async () => {
    const field = input();
    field.onchange = async () => (field.title = await read('readAsText', field.files[0]));
    fireEvent.change(field, { target: { files: [hello()] } });
    await waitFor(() => expect(field.title).toBe('hello'), { timeout: 60_000 });
  });

  test('is clicked once under a spy', () => {
    const spy = mocks.spyOn(HTMLElement.prototype, 'click');
    const field = input();
    const onClick = (field.onclick = mocks.fn());
    field.click();
    expect([spy.mock.calls.length, onClick.mock.calls.length]).toEqual([1, 1]);
  });
});
