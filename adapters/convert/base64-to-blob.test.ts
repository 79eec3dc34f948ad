import { randomBytes } from 'node:crypto';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { blobToBase64 } from '../read/blob-to-base64.ts';
import { base64ToBlob } from './base64-to-blob.ts';
import { decodeBase64 } from './base64.ts';

const bufferIn = async (blob) => Buffer.from(await blob.arrayBuffer());

test('gives the bytes back from either alphabet, padded or not, with white space anywhere', () => {
  const gaps = fc.array(fc.tuple(fc.nat(), fc.constantFrom(' ', '\t', '\r\n', '\f')));
  const alphabet = fc.constantFrom('base64', 'base64url');
  return fc.assert(
    fc.asyncProperty(fc.uint8Array(), alphabet, gaps, async (bytes, alphabet, gaps) => {
      const digits = [...Buffer.from(bytes).toString(alphabet)];
      for (const [place, gap] of gaps) digits.splice(place % (digits.length + 1), 0, gap);
      const blob = base64ToBlob(digits.join(''));
      expect(await bufferIn(blob)).toEqual(Buffer.from(bytes));
      expect(await blobToBase64(blob)).toBe(Buffer.from(bytes).toString('base64'));
    }),
    { seed: 5, numRuns: 300 },
  );
});

test('forgives exactly what atob does', () => {
  const unit = fc.constantFrom('A', 'A', 'z', '/', '=', '=', ' ', '\v', 'é', '-');
  const oracle = (text) => {
    try {
      return Uint8Array.from(Buffer.from(atob(text), 'latin1'));
    } catch {
      return undefined;
    }
  };
  fc.assert(
    fc.property(fc.string({ unit, maxLength: 8 }), (text) => {
      expect(decodeBase64(text)).toEqual(oracle(text));
    }),
    { seed: 5, numRuns: 3000 },
  );
});

test('takes 1 MiB there and back', async () => {
  const bytes = randomBytes(2 ** 20);
  const blob = base64ToBlob(await blobToBase64(new Blob([bytes])), 'image/png');
  expect([blob.type, bytes.equals(await bufferIn(blob))]).toEqual(['image/png', true]);
});

test.for([
  ['a lone digit', 'QUJDR'],
  ['a data: URL', 'data:;base64,QQ=='],
  ['two texts joined', 'QQ==QQ=='],
  ['a PEM block', '-----BEGIN KEY-----\nQU+/\n-----END KEY-----'],
  ['null', null],
])('refuses %s', ([, text]) => {
  expect(() => base64ToBlob(text)).toThrow(TypeError);
});
