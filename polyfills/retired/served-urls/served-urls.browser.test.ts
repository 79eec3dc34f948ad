import { afterEach, beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { listObjectURLs } from '../../../adapters/object-url/list-object-urls.ts';
import { installFeatures } from '../../install.ts';
import { createPatcher } from '../../patcher.ts';
import { urlRegistry } from '../../standard/url/registry.ts';
import { serveURLs } from './serve-urls.ts';
import { serveBackgrounds } from './styles.ts';

const svg = (width) =>
  new Blob([`<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="1"/>`], {
    type: 'image/svg+xml',
  });

/** A tenth of a second of silence. */
function wav() {
  const words = (...values) => new Uint32Array(values);
  const format = words(16, 0x10001, 8000, 8000, 0x80001);
  const parts = ['RIFF', words(836), 'WAVEfmt ', format, 'data', words(800), new Uint8Array(800)];
  return new Blob(parts, { type: 'audio/wav' });
}

const files = {
  'served:3': svg(3),
  'served:5': svg(5),
  'served:sound': wav(),
  'served:text': new Blob(['text']),
  'served:script': new Blob(['window.servedScript = 1'], { type: 'text/javascript' }),
};
const server = {
  serves: (url) => url.startsWith('served:'),
  open: (url, use) => setTimeout(use, 0, files[url]),
};

const undos = [];
let holder;
beforeEach(() => {
  serveURLs(window, createPatcher(undos), server);
  holder = document.body.appendChild(document.createElement('p'));
});
afterEach(() => {
  while (undos.length) undos.pop()();
  holder.remove();
  vi.restoreAllMocks();
});

const outcome = (target, success = 'load') =>
  new Promise((resolve) => {
    for (const type of [success, 'error']) target.addEventListener(type, () => resolve(type));
  });

test('an image is incomplete until it loads, decodes, and frees its stand-in', async () => {
  const image = new Image();
  const loaded = outcome(image);
  image.src = 'served:3';
  expect([image.complete, image.src]).toEqual([false, 'served:3']);
  await Promise.all([image.decode(), loaded.then(() => new Promise(setTimeout))]);
  expect([image.complete, image.src, image.naturalWidth]).toEqual([true, 'served:3', 3]);
  await expect(fetch(image.getAttribute('src'))).rejects.toThrow(TypeError);
});

test('the last URL that was set wins over a served one on its way', async () => {
  const image = new Image();
  const plain = URL.createObjectURL(svg(7));
  image.src = 'served:3';
  image.src = plain;
  await image.decode();
  await (await fetch('served:5')).text();
  expect([image.src, image.naturalWidth]).toEqual([plain, 7]);
});

test('markup loads without an error event, and so does its copy', async () => {
  holder.innerHTML = '<img src="served:5">';
  expect(await outcome(holder.firstChild)).toBe('load');
  holder.innerHTML += '<img src="served:missing">';
  expect(await Promise.all([...holder.children].map((one) => outcome(one)))).toEqual([
    'load',
    'error',
  ]);
  expect(holder.firstChild.naturalWidth).toBe(5);
});

test('audio loads from the constructor and from a source element', async () => {
  const constructed = new Audio('served:sound');
  holder.innerHTML = '<audio preload="auto"><source src="served:sound"></audio>';
  for (const player of [constructed, holder.firstChild]) {
    await expect.poll(() => player.duration).toBeCloseTo(0.1);
  }
  expect(constructed).toBeInstanceOf(HTMLAudioElement);
});

test('a script runs', async () => {
  const script = document.createElement('script');
  script.src = 'served:script';
  expect([await outcome(holder.appendChild(script)), window.servedScript]).toEqual(['load', 1]);
});

test('requests get the content, or a network error', async () => {
  expect(await (await fetch(new Request('served:text'))).text()).toBe('text');
  await expect(fetch('served:missing')).rejects.toThrow(TypeError);

  const request = new XMLHttpRequest();
  request.open('GET', 'served:text');
  request.responseType = 'blob';
  request.send();
  expect([await outcome(request), await request.response.text()]).toEqual(['load', 'text']);

  const synchronous = new XMLHttpRequest();
  synchronous.open('GET', 'served:text', false);
  expect(() => synchronous.send()).toThrow('Cannot load served:text synchronously');
});

test('an inline background gets a URL that loads', async () => {
  onTestFinished(serveBackgrounds(window, server));
  holder.style.backgroundImage = 'url(served:3)';
  holder.innerHTML = '<b><i style="background: red url(served:text)"></i></b>';
  const { style } = holder.querySelector('i');
  await expect
    .poll(() => holder.style.backgroundImage + style.backgroundImage)
    .not.toMatch('served');
  expect(await (await fetch(style.backgroundImage.split('"')[1])).text()).toBe('text');
  expect(style.backgroundColor).toBe('red');
});

test('each wrapper has the name and length of the function that it replaces', () => {
  const { open, send, abort } = XMLHttpRequest.prototype;
  const { decode, setAttribute } = HTMLImageElement.prototype;
  const signatures = [fetch, open, send, abort, decode, setAttribute, Audio].map(
    ({ name, length }) => `${name}/${length}`,
  );
  expect(signatures.join(' ')).toBe(
    'fetch/1 open/2 send/0 abort/0 decode/0 setAttribute/2 Audio/0',
  );
});

test("a player's stand-in URL stays alive, and is no leak of the app's", async () => {
  onTestFinished(installFeatures([urlRegistry]).uninstall);
  const audio = new Audio('served:sound');
  await new Promise((resolve) => (audio.onloadedmetadata = resolve));
  expect(URL.getFromObjectURL(audio.getAttribute('src'))).toBe(files['served:sound']);
  expect(listObjectURLs()).toEqual([]);
});
