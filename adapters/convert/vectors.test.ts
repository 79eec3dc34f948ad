import { existsSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { base64ToBlob } from './base64-to-blob.ts';
import { dataURLToBlob } from './data-url-to-blob.ts';

// The vectors of web-platform-tests (fetch/data-urls/resources) are not ours to ship.
const folder = new URL('../../../shared/data/', import.meta.url);
const present = existsSync(folder);
const vectors = (name) => (present ? JSON.parse(readFileSync(new URL(name, folder), 'utf8')) : []);
const bytesIn = async (blob) => [...new Uint8Array(await blob.arrayBuffer())];

describe.skipIf(!present)('the public vectors, where they lie beside the checkout', () => {
  test('data: URLs', async () => {
    expect(vectors('data-urls.json')).not.toEqual([]);
    for (const [url, type, bytes] of vectors('data-urls.json')) {
      if (type === null) {
        expect(() => dataURLToBlob(url), url).toThrow(TypeError);
        continue;
      }
      const blob = dataURLToBlob(url);
      expect([blob.type, await bytesIn(blob)], url).toEqual([type.toLowerCase(), bytes]);
    }
  });

  test.for([
    ['in a data: URL', (text) => dataURLToBlob(`data:;base64,${text}`), {}],
    // The vectors know only the standard alphabet.
    ['alone', base64ToBlob, { '--': [251], __: [255] }],
  ])('base64 %s', async ([, convert, urlSafe]) => {
    expect(vectors('base64.json')).not.toEqual([]);
    for (const [text, standard] of vectors('base64.json')) {
      const bytes = urlSafe[text] ?? standard;
      if (bytes) expect(await bytesIn(convert(text)), text).toEqual(bytes);
      else expect(() => convert(text), text).toThrow(TypeError);
    }
  });
});
