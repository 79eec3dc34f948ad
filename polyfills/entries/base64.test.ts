import fc from 'fast-check';
import { expect, test, vi } from 'vitest';

const { atob: nativeDecode, btoa: nativeEncode } = globalThis;
vi.stubGlobal('atob', undefined);
vi.stubGlobal('btoa', undefined);
await import('./base64.ts');
const { atob: decode, btoa: encode } = globalThis;
vi.unstubAllGlobals();

function outcome(convert, text) {
  try {
    return convert(text);
  } catch (error) {
    return { error: error.name };
  }
}

test.each([
  ['btoa', encode, nativeEncode, '\0\n\x7f\xffaZ\xe9\u0100'],
  ['atob', decode, nativeDecode, 'AQgw9z+/= \n-'],
])('%s agrees with the native one', (_, ours, native, alphabet) => {
  expect(ours).not.toBe(native);
  fc.assert(
    fc.property(fc.string({ unit: fc.constantFrom(...alphabet) }), (text) => {
      expect(outcome(ours, text)).toEqual(outcome(native, text));
    }),
    { seed: 1, numRuns: 2000 },
  );
});
