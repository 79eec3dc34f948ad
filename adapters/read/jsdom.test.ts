import { JSDOM } from 'jsdom';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { readDataURL, readText } from './index.ts';

// A test runner's jsdom environment: its Blob and FileReader beside the rest of Node.
const { window } = new JSDOM();
const NodeBlob = Blob;
beforeEach(() => {
  for (const name of ['Blob', 'File', 'FileReader']) vi.stubGlobal(name, window[name]);
});
afterEach(() => vi.unstubAllGlobals());

test.for([
  ['jsdom', window.Blob],
  ['Node', NodeBlob],
])('reads a Blob of %s', async ([, Kind]) => {
  const blob = new Kind(['é'], { type: 'text/plain' });
  expect(await readText(blob)).toBe('é');
  expect(await readDataURL(blob)).toBe('data:text/plain;base64,w6k=');
});

test('decodes through FileReader where TextDecoder is missing', async () => {
  vi.stubGlobal('TextDecoder', undefined);
  const read = (bytes, encoding) => readText(new Blob([new Uint8Array(bytes)]), { encoding });
  expect(await read([0xd6, 0xd0, 0xce, 0xc4], 'gbk')).toBe('中文');
  expect(await read([0xff, 0xfe], 'windows-1252')).toBe('ÿþ');
  await expect(read([0xd6, 0xd0, 0xce], 'gbk')).rejects.toMatchObject({ offset: 2 });
  await expect(read([0x61], 'klingon')).rejects.toMatchObject({ name: 'NotSupportedError' });
});
