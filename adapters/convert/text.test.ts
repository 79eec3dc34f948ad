import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { decodeUTF8 } from './text.ts';

afterEach(() => vi.unstubAllGlobals());

// The bytes at which the rules of UTF-8 change.
const edge = fc.constantFrom(
  ...[0, 0x7f, 0x80, 0x8f, 0x90, 0x9f, 0xa0, 0xbb, 0xbf, 0xc1, 0xc2, 0xdf],
  ...[0xe0, 0xe1, 0xed, 0xef, 0xf0, 0xf1, 0xf4, 0xf5, 0xff],
);

test('agrees with TextDecoder where there is none, on malformed bytes too', () => {
  const decoder = new TextDecoder('utf-8', { ignoreBOM: true });
  vi.stubGlobal('TextDecoder', undefined);
  fc.assert(
    fc.property(fc.array(fc.oneof(edge, edge, fc.nat(255))), (numbers) => {
      const bytes = Uint8Array.from(numbers);
      expect(decodeUTF8(bytes)).toBe(decoder.decode(bytes));
    }),
    { seed: 1, numRuns: 3000 },
  );
});
