import { JSDOM } from 'jsdom';
import { expect, test } from 'vitest';
import { install } from '../../index.ts';

function newWindow() {
  const { window } = new JSDOM('', { runScripts: 'outside-only' });
  install({ scope: window, force: true });
  return window;
}

const window = newWindow();
const { Blob, File, FileReader, URL } = window;
const describe = Object.getOwnPropertyDescriptor;

test('constructors, methods and accessors have the names and lengths of the IDL', () => {
  const { get, set } = describe(FileReader.prototype, 'onload');
  const { slice, text } = Blob.prototype;
  const { readAsText, abort } = FileReader.prototype;
  const functions = [Blob, File, FileReader, slice, text, readAsText, abort, get, set];
  expect(functions.map(({ name, length }) => `${name}/${length}`).join()).toBe(
    'Blob/0,File/2,FileReader/0,slice/0,text/0,readAsText/1,abort/0,get onload/0,set onload/1',
  );
});

test('prototypes and constants are fixed, and File inherits from Blob', () => {
  const constant = { value: 2, enumerable: true, writable: false, configurable: false };
  expect(describe(FileReader, 'DONE')).toEqual(constant);
  expect(describe(FileReader.prototype, 'DONE')).toEqual(constant);
  expect(describe(Blob, 'prototype').writable).toBe(false);
  expect(Object.getPrototypeOf(File)).toBe(Blob);
});

test('methods refuse a wrong receiver or a missing argument with a TypeError', async () => {
  await expect(Blob.prototype.text.call({})).rejects.toThrow('"this" is not a Blob');
  expect(() => Blob.prototype.stream.call([])).toThrow(TypeError);
  expect(() => Blob.prototype.textStream.call({})).toThrow(TypeError);
  expect(() => URL.revokeObjectURL()).toThrow(TypeError);
});

test("a closed window's method hands a Blob of another window to that window", async () => {
  const closed = Object.assign(newWindow(), { closed: true });
  const bytes = await closed.Blob.prototype.bytes.call(new Blob(['a']));
  expect(bytes).toBeInstanceOf(window.Uint8Array);
});

test('a Blob and a File that are wholly ours have their attributes on the prototype', async () => {
  const { window: scope } = new JSDOM('', { runScripts: 'outside-only' });
  for (const name of ['Blob', 'File', 'FileReader']) delete scope[name];
  install({ scope });
  const file = new scope.File(['abc'], '', { type: 'a/b', lastModified: 0 });

  for (const [Interface, name, value] of [
    [scope.Blob, 'size', 3],
    [scope.Blob, 'type', 'a/b'],
    [scope.File, 'name', ''],
    [scope.File, 'lastModified', 0],
  ]) {
    const { get, ...rest } = describe(Interface.prototype, name);
    expect(rest).toEqual({ set: undefined, enumerable: true, configurable: true });
    expect([get.name, file[name], describe(file, name)]).toEqual([`get ${name}`, value, undefined]);
    expect(() => Interface.prototype[name]).toThrow(TypeError);
  }
  expect(await file.slice(1).text()).toBe('bc');
  expect(() => new scope.FormData().append('a', file)).toThrow(/no Blobs of its own/);
});
