import fc from 'fast-check';
import { expect, test } from 'vitest';
import { byteStreamOf } from './byte-stream.ts';

/** The streams of an engine that has no byte streams. */
class DefaultStream extends ReadableStream {
  constructor(source, strategy) {
    super({ ...source, type: undefined }, strategy);
  }
}

function streamOf(chunks) {
  const left = [...chunks];
  return byteStreamOf(globalThis, DefaultStream, {
    next: async () => left.shift(),
  });
}

test('a BYOB reader in script loses and repeats no byte, nor does the reader after it', async () => {
  const chunks = fc.array(fc.uint8Array({ maxLength: 9 }), { maxLength: 6 });
  const sizes = fc.array(fc.integer({ min: 1, max: 12 }), { maxLength: 8 });
  await fc.assert(
    fc.asyncProperty(chunks, sizes, async (given, viewSizes) => {
      const stream = streamOf(given);
      const reader = stream.getReader({ mode: 'byob' });
      const steps = await Promise.all(viewSizes.map((size) => reader.read(new Uint8Array(size))));
      reader.releaseLock();
      const seen = steps.flatMap(({ value }) => [...value]);
      for await (const chunk of stream) seen.push(...chunk);
      expect(seen).toEqual(given.flatMap((chunk) => [...chunk]));
    }),
    { seed: 1 },
  );
});

test.each([new Uint8Array(0), new Uint16Array(1), undefined])('it refuses %o', async (view) => {
  await expect(streamOf([]).getReader({ mode: 'byob' }).read(view)).rejects.toThrow(/Uint8Array/);
});
