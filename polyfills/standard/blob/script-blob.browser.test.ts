import fc from 'fast-check';
import { expect, test } from 'vitest';
import { partsOf } from '../../../adapters/platform/marks.ts';
import { installFeatures } from '../../install.ts';
import { standardFeatures } from '../index.ts';

// A global with built-ins, and no File API.
const script = {
  Promise,
  Object,
  ArrayBuffer,
  Uint8Array,
  DOMException,
  EventTarget,
  ProgressEvent,
  FormData: function () {},
};
script.FormData.prototype.append = () => {};
installFeatures(standardFeatures, script);

const position = fc.option(
  fc.oneof(
    // Firefox rounds negative halves wrongly (-2.5 to -4), so those are not compared with it.
    fc.integer({ min: -20, max: 40 }).map((number) => (number < 0 ? number : number / 2)),
    fc.constantFrom(NaN, Infinity, -Infinity, '3', null),
  ),
  { nil: undefined },
);
const type = fc.option(fc.oneof(fc.string(), fc.string({ unit: 'binary' })), { nil: undefined });
const text = fc.string({ unit: fc.constantFrom(...'a\r\né€😀\ufeff', '\ud800', '\udc00') });

/** A plan is a function that builds the same thing from either Blob constructor. */
const { blob: plan } = fc.letrec((tie) => ({
  part: fc.oneof(
    { maxDepth: 3 },
    text.map((value) => () => value),
    fc.uint8Array().map((bytes) => () => bytes.buffer),
    fc.tuple(fc.uint16Array(), fc.nat(3)).map(
      ([units, start]) =>
        () =>
          units.subarray(start),
    ),
    fc.uint8Array().map((bytes) => () => new Blob([bytes])),
    tie('blob'),
  ),
  blob: fc
    .record({
      parts: fc.array(tie('part'), { maxLength: 4 }),
      options: fc.record({ type, endings: fc.constantFrom('native', 'transparent', undefined) }),
      slices: fc.array(fc.tuple(position, position, type), { maxLength: 2 }),
    })
    .map(({ parts, options, slices }) => (Constructor) => {
      const whole = new Constructor(
        parts.map((part) => part(Constructor)),
        options,
      );
      return slices.reduce((blob, range) => blob.slice(...range), whole);
    }),
}));

function read(Reader, method, blob) {
  const reader = new Reader();
  reader[method](blob);
  return new Promise((resolve) => (reader.onloadend = () => resolve(reader.result)));
}

async function contentOf(blob, Reader) {
  return {
    size: blob.size,
    type: blob.type,
    bytes: [...(await blob.bytes())],
    streamed: [...(await new Response(blob.stream()).bytes())],
    binary: await read(Reader, 'readAsBinaryString', blob),
  };
}

test('agrees with the native Blob byte for byte', async () => {
  await fc.assert(
    fc.asyncProperty(plan, async (build) => {
      const [ours, native] = [build(script.Blob), build(Blob)];
      expect(partsOf(ours)).toBeDefined();
      const expected = await contentOf(native, FileReader);
      expect(await contentOf(ours, script.FileReader)).toEqual(expected);
      expect(await ours.text()).toBe(new TextDecoder().decode(Uint8Array.from(expected.bytes)));
    }),
    { seed: 1, numRuns: 150 },
  );
});

test('copies nothing to slice or nest', () => {
  const blob = new script.Blob([new Uint8Array(100)]);
  const [part] = partsOf(new script.Blob([blob.slice(10, 90)]).slice(5));
  expect([part.buffer === partsOf(blob)[0].buffer, part.byteOffset]).toEqual([true, 15]);
});

test('streams no faster than it is read', async () => {
  const blob = new script.Blob([new Uint8Array(3 * 2 ** 20)]);
  const starts = [];
  blob.slice = (start, end) => (
    starts.push(start),
    script.Blob.prototype.slice.call(blob, start, end)
  );
  const reader = blob.stream().getReader();
  await reader.read();
  await reader.cancel();
  expect(starts).toEqual([0]);
});

test('is refused by FormData, which would send its name for its content', () => {
  expect(() => new script.FormData().append('file', new script.Blob(['a']))).toThrow(
    'this engine has no Blobs of its own',
  );
});

test('is refused by a clone, which would be an empty object', () => {
  expect(() => structuredClone({ file: new script.Blob(['a']) })).toThrow(/clone/);
});
