import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decode, encode } from './model.ts';

const settings = { seed: 1, numRuns: 2000 };

test('decodes as TextDecoder does', () => {
  const edges = [
    0x41, 0x80, 0x8f, 0x90, 0x9f, 0xa0, 0xbb, 0xbf, 0xc1, 0xc2, 0xe0, 0xed, 0xef, 0xf0, 0xf4, 0xf5,
  ];
  const property = fc.property(fc.array(fc.constantFrom(...edges)), (bytes) => {
    expect(decode(String.fromCharCode(...bytes))).toBe(
      new TextDecoder().decode(new Uint8Array(bytes)),
    );
  });
  fc.assert(property, settings);
});

test('encodes as TextEncoder does', () => {
  const unit = fc.constantFrom('a', 'é', '€', '\ud83d', '\ude00', '%');
  const property = fc.property(fc.string({ unit }), (text) => {
    expect(encode(text)).toBe(String.fromCharCode(...new TextEncoder().encode(text)));
  });
  fc.assert(property, settings);
});
