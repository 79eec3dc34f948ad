import fc from 'fast-check';
import { expect, test } from 'vitest';
import { blobOfDataURL } from './blob-of-data-url.ts';

const create = (parts, options) => new Blob(parts, options);
const text = fc.string({ unit: fc.constantFrom(...'a,é€😀%#;', '%u0041', '%C3', '%2') });
const url = fc.oneof(
  text.map((content) => `data:a/b,${content}`),
  fc.base64String().map((digits) => `data:a/b;BASE64,%20${digits}#x`),
);

test('gives the bytes that fetch gives', async () => {
  await fc.assert(
    fc.asyncProperty(url, async (one) => {
      const expected = await (await fetch(one)).arrayBuffer();
      expect(await blobOfDataURL(one, create).bytes()).toEqual(new Uint8Array(expected));
    }),
    { seed: 1 },
  );
});

test.each(['data:a/b', 'blob:null/1', ''])('gives nothing for %j', (one) => {
  expect(blobOfDataURL(one, create)).toBeUndefined();
});
