import { JSDOM } from 'jsdom';
import { expect, test } from 'vitest';
import { install } from './index.ts';

const newWindow = () =>
  new JSDOM('', { url: 'https://a.test/', runScripts: 'outside-only' }).window;
const idsIn = ({ patched, native, unavailable }) => [...patched, ...native, ...unavailable].sort();

/** Each field of each descriptor that an installation could touch, in one flat list. */
function descriptorsOf(window) {
  const names = ['Blob', 'File', 'FileReader', 'FormData', 'URL'];
  const own = (owner) => Object.values(Object.getOwnPropertyDescriptors(owner));
  return names
    .flatMap((name) => [
      Object.getOwnPropertyDescriptor(window, name),
      ...own(window[name]),
      ...own(window[name].prototype),
    ])
    .flatMap(Object.values);
}

test('gives jsdom the readers, the streams and object URLs', async () => {
  const window = newWindow();
  install({ scope: window });
  const file = new window.File(['a'], 'a');

  expect(await file.text()).toBe('a');
  expect(await file.bytes()).toBeInstanceOf(window.Uint8Array);
  expect(await new Response(file.stream()).text()).toBe('a');
  const reader = new window.FileReader();
  reader.readAsText(file);
  const event = await new Promise((resolve) => (reader.onload = resolve));
  expect([event instanceof window.ProgressEvent, event.target.result]).toEqual([true, 'a']);
  const url = window.URL.createObjectURL(file);
  expect(url).toMatch(/^blob:https:\/\/a\.test\/[\da-f-]{36}$/);
  expect(window.URL.getBlobFromObjectURL(url)).toBe(file);
});

test("makes jsdom's own Blobs, which its FormData takes, and lets them be subclassed", () => {
  const window = newWindow();
  install({ scope: window });
  class Photo extends window.File {}
  const form = new window.FormData();
  form.append('photo', new Photo(['a'], 'a.png'));
  expect(form.get('photo')).toBeInstanceOf(Photo);
  expect([form.get('photo').name, window.File.name]).toEqual(['a.png', 'File']);
});

test('keeps the registries of two windows apart', () => {
  const [first, second] = [newWindow(), newWindow()];
  [first, second].forEach((scope) => install({ scope }));
  const url = first.URL.createObjectURL(new first.Blob([]));
  expect(second.URL.getFromObjectURL(url)).toBeUndefined();
});

test('patches nothing twice, and takes everything back', () => {
  const window = newWindow();
  const before = descriptorsOf(window);
  const first = install({ scope: window });
  expect(first.patched).toContain('blob.text');
  expect(install({ scope: window }).patched).toEqual([]);

  first.uninstall();
  const after = descriptorsOf(window);
  expect(after.map((field, index) => field === before[index])).toEqual(before.map(() => true));
});

test('chooses by id, by the start of ids, and by exception', () => {
  const chosen = (options) => idsIn(install({ scope: newWindow(), ...options }));
  expect(chosen({ only: ['blob.text'] })).toEqual(['blob.text']);
  expect(chosen({ only: ['file'], except: ['file.form-data'] })).toEqual([
    'file.constructor',
    'file.last-modified',
  ]);
  expect(chosen({}).filter((id) => id.startsWith('retired.'))).toEqual([]);
});

test('forces a feature that works', () => {
  const only = ['element.click'];
  expect(install({ scope: newWindow(), only }).native).toEqual(only);
  expect(install({ scope: newWindow(), only, force: true }).patched).toEqual(only);
  expect(install({ scope: newWindow(), only, force: ['element'] }).patched).toEqual(only);
});

test('reports what has nothing to stand on', () => {
  const only = ['canvas.to-blob', 'element.click', 'anchor.download'];
  expect(install({ only }).unavailable).toEqual(only);
});

test.each([
  [{ only: ['blob.txt'] }, /"only" names "blob.txt", which is none of .*blob\.text/],
  [{ except: 'blob' }, /"except" is not an array/],
  [{ scope: null }, /"scope" is not a global object/],
])('refuses %j', (options, message) => {
  expect(() => install(options)).toThrow(message);
});
