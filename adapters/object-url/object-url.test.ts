import { expect, onTestFinished, test, vi } from 'vitest';
import {
  getBlobFromObjectURL,
  isBlobURL,
  listObjectURLs,
  objectURL,
  resolveBlob,
} from './index.ts';

const blob = new Blob(['abc'], { type: 'text/plain' });

test('is listed and found without the polyfill, until the block of `using` ends', () => {
  {
    using preview = objectURL(blob);
    expect(getBlobFromObjectURL(preview.url)).toBe(blob);
    expect(listObjectURLs()).toEqual([
      { url: preview.url, size: 3, type: 'text/plain', age: expect.any(Number) },
    ]);
  }
  expect(listObjectURLs()).toEqual([]);
});

test('ends with its signal, and is not made for one that has aborted', async () => {
  const controller = new AbortController();
  const { url, revoke } = objectURL(blob, { signal: controller.signal });
  controller.abort();
  await expect(resolveBlob(url)).rejects.toThrow('revoked');
  revoke();
  expect(() => objectURL(blob, { signal: controller.signal })).toThrow('aborted');
  expect(listObjectURLs()).toEqual([]);
});

test('takes text with a type, and gives a Blob another type', async () => {
  using script = objectURL('é', { type: 'text/javascript' });
  using retyped = objectURL(blob, { type: 'text/csv' });
  expect(await (await resolveBlob(script.url)).text()).toBe('é');
  expect(listObjectURLs().map(({ type }) => type)).toEqual(['text/javascript', 'text/csv']);
  expect(await (await fetch(retyped.url)).text()).toBe('abc');
});

test.for(['text without a type', undefined, {}])('refuses %j', (source) => {
  expect(() => objectURL(source)).toThrow(/give a Blob, a MediaSource, or text with/);
});

test('tells on request where a URL was made', () => {
  listObjectURLs({ trace: true });
  onTestFinished(() => void listObjectURLs({ trace: false }));
  const leakyComponent = () => objectURL(blob);
  onTestFinished(leakyComponent().revoke);
  expect(listObjectURLs()[0].stack).toContain('leakyComponent');
});

test('resolveBlob fetches a URL that the registry missed, and no other scheme', async () => {
  const url = URL.createObjectURL(blob);
  onTestFinished(() => URL.revokeObjectURL(url));
  const found = await resolveBlob(`${url}#page=2`);
  expect([found.type, await found.text()]).toEqual(['text/plain', 'abc']);
  await expect(resolveBlob('data:,a')).rejects.toThrow(/not a blob: URL/);
});

test('resolveBlob rejects where a revoked URL is answered with a 404', async () => {
  vi.stubGlobal('fetch', async () => new Response('', { status: 404 }));
  onTestFinished(() => vi.unstubAllGlobals());
  await expect(resolveBlob('blob:null/1')).rejects.toThrow('revoked');
});

test('takes a Symbol without `for`, as formdata-polyfill leaves it on IE 11', () => {
  vi.stubGlobal('Symbol', function Symbol() {});
  try {
    objectURL(blob).revoke();
  } finally {
    vi.unstubAllGlobals();
  }
  expect(listObjectURLs()).toEqual([]);
});

test.for([
  ['blob:null/1', true],
  [' BL\tOB:https://a.example/1#x', true],
  [new URL('blob:https://a.example/1'), true],
  ['https://a.example/blob:1', false],
  ['blob', false],
  [undefined, false],
])('isBlobURL(%j) is %s', ([text, answer]) => expect(isBlobURL(text)).toBe(answer));
