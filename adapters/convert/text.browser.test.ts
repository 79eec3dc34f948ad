import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { encodeUTF8 } from './text.ts';

afterEach(() => vi.unstubAllGlobals());

test('agrees with TextEncoder where there is none, lone surrogates included', () => {
  const encoder = new TextEncoder();
  vi.stubGlobal('TextEncoder', undefined);
  const unit = fc.oneof(fc.nat(0xffff), fc.integer({ min: 0xd800, max: 0xdfff }), fc.nat(0x7f));
  fc.assert(
    fc.property(fc.array(unit), (units) => {
      const text = String.fromCharCode(...units);
      expect(encodeUTF8(text)).toEqual(encoder.encode(text));
    }),
    { seed: 1 },
  );
});
