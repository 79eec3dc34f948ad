// Test runners put the Blobs of jsdom, happy-dom and Node side by side.
import { Window } from 'happy-dom';
import { JSDOM } from 'jsdom';
import { describe, expect, onTestFinished, test } from 'vitest';
import { createBlob, readText } from '../../../adapters/index.ts';
import { install } from '../../index.ts';

const jsdom = () => new JSDOM('', { url: 'https://a.test/', runScripts: 'outside-only' }).window;

function installed(scope) {
  onTestFinished(install({ scope }).uninstall);
  return scope;
}

function readAsText({ FileReader }, blob) {
  const reader = new FileReader();
  reader.readAsText(blob);
  return new Promise((resolve) => (reader.onloadend = () => resolve(reader.result)));
}

describe.each([
  ['jsdom', jsdom],
  ['happy-dom', () => new Window()],
])("%s with a Blob of Node's", (_, createWindow) => {
  test('reads it with FileReader', async () => {
    expect(await readAsText(installed(createWindow()), new Blob(['é']))).toBe('é');
  });

  test('takes it as a part, and gives a File that reads in every way', async () => {
    const window = installed(createWindow());
    const parts = ['<', new Blob(['node']), new window.Blob(['dom']), Uint8Array.of(62)];
    const file = new window.File(parts, 'a.txt', { type: 'a/b' });

    expect(file).toBeInstanceOf(window.File);
    expect([file.name, file.type, file.size]).toEqual(['a.txt', 'a/b', 9]);
    expect(await file.text()).toBe('<nodedom>');
    expect(await readAsText(window, file)).toBe('<nodedom>');
    expect(await new Response(file.stream()).text()).toBe('<nodedom>');
    expect(await file.slice(3, -1).slice(1).text()).toBe('edom');
    expect(await new window.Blob([file, '!']).text()).toBe('<nodedom>!');
  });

  test.for(['append', 'set'])(
    'FormData.%s keeps what is made of it, or says why not',
    async (add) => {
      const window = installed(createWindow());
      const form = new window.FormData();
      const file = new window.File([new Blob(['a'])], 'a.txt');
      form[add]('file', file);
      expect(await form.get('file').text()).toBe('a');
      for (const copied of [[file, 'b.txt'], [new window.Blob([file])]])
        expect(() => form[add]('copy', ...copied)).toThrow(/import blobwright\/testing/);
    },
  );
});

test("gives jsdom's File the methods where the global Blob is Node's", async () => {
  const { File, FileReader } = jsdom();
  const scope = installed({ Object, Promise, ArrayBuffer, Uint8Array, Blob, File, FileReader });
  const file = new scope.File(['ab'], 'a.txt');
  expect(await file.slice(1).text()).toBe('b');
  expect(await new scope.Blob(['<', file]).text()).toBe('<ab');
});

test("makes happy-dom's shared class serve the window of the latest installation", async () => {
  const windows = [jsdom(), jsdom()];
  const { Blob } = new Window();
  for (const { Object, Promise, ArrayBuffer, Uint8Array } of windows) {
    installed({ Object, Promise, ArrayBuffer, Uint8Array, Blob });
    expect(await new Blob(['a']).bytes()).toBeInstanceOf(Uint8Array);
  }
});

test('createBlob joins a Blob of another implementation, or says why it cannot', async () => {
  const foreign = new new Window().File(['b'], 'b.txt');
  const blob = createBlob(['a', foreign, Uint8Array.of(99)], { type: 'a/b' });
  expect([await readText(blob), blob.type]).toEqual(['abc', 'a/b']);
  expect(() => createBlob([foreign, new Blob(['a'])])).toThrow(/two implementations/);
});

test("jsdom refuses to send a File made of Node's Blob, which would go out empty", () => {
  const window = jsdom();
  onTestFinished(install({ scope: window, except: ['blob.xhr'] }).uninstall);
  const file = new window.File([new Blob(['a'])], 'a');
  const form = new window.FormData();
  form.append('file', file);
  for (const body of [file, form])
    expect(() => new window.XMLHttpRequest().send(body)).toThrow(/import blobwright\/testing/);
});
