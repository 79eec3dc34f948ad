import { MIMEType } from 'node:util';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readDataURL } from '../read/read-data-url.ts';
import { dataURLToBlob } from './data-url-to-blob.ts';
import { normalizeMIMEType } from './normalize-mime-type.ts';

const bytesIn = async (blob) => new Uint8Array(await blob.arrayBuffer());
const joined = (...pieces) => fc.string({ unit: fc.constantFrom(...pieces) });

async function outcome(action) {
  try {
    return await action();
  } catch (error) {
    return error.name;
  }
}

test('gives the bytes that fetch gives, and fails where it fails', () => {
  const header = joined('a/b', ';', 'base64', ';BASE64', ' ', '\n', 'é', '=', '"', '#');
  const body = joined(
    'QQ',
    'A',
    '=',
    '%',
    '%41',
    '%u0041',
    '%ff',
    ' ',
    '\t',
    '\0',
    '#',
    '😀',
    '\ud800',
  );
  return fc.assert(
    fc.asyncProperty(header, body, async (header, body) => {
      const url = ` DATA:${header},${body}`;
      expect(await outcome(() => bytesIn(dataURLToBlob(url)))).toEqual(
        await outcome(async () => bytesIn(await fetch(url))),
      );
    }),
    { seed: 5, numRuns: 500 },
  );
});

test('serializes a type as Node does', () => {
  const parameters = joined(';', '; ', ';a=', ';B=', 'x', 'Y', '=', '"', '\\"', '(', 'x y');
  return fc.assert(
    fc.asyncProperty(
      fc.constantFrom('A/b', 'a/b ', 'a', 'a/', 'a b/c'),
      parameters,
      async (...parts) => {
        const text = parts.join('').trim();
        expect(normalizeMIMEType(text) ?? 'TypeError').toBe(
          await outcome(() => `${new MIMEType(text)}`),
        );
      },
    ),
    { seed: 5, numRuns: 1000 },
  );
});

test('reads back what readDataURL writes, whatever the type', () =>
  fc.assert(
    fc.asyncProperty(
      fc.uint8Array(),
      joined('a/b', ';base64', ',', '#', ' '),
      async (bytes, type) => {
        const url = await readDataURL(new Blob([bytes], { type }));
        expect(await bytesIn(dataURLToBlob(url))).toEqual(bytes);
      },
    ),
    { seed: 5 },
  ));

test.for(['', 'QQ==', 'https://a.example/,', 'data:text/plain', 'data:;base64,Q', undefined])(
  'refuses %j',
  (url) => expect(() => dataURLToBlob(url)).toThrow(/^Cannot read the data: URL/),
);
