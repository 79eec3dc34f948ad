import { expect, test } from 'vitest';
import { sliceBlob } from './slice-blob.ts';

/** An emulated Blob with one early way to slice. */
function oldBlob(method, slice) {
  const blob = new Blob(['abcdef']);
  return Object.assign(blob, { slice: undefined, [method]: (...args) => slice(blob, ...args) });
}
const byEnd = (blob, ...args) => Blob.prototype.slice.apply(blob, args);
const byLength = (blob, start, length, type) => byEnd(blob, start, start + length, type);

test.each([
  ['slice', byEnd],
  ['slice', byLength],
  ['webkitSlice', byEnd],
  ['mozSlice', byEnd],
])('cuts every range alike through %s (%o)', async (method, slice) => {
  for (let start = -7; start <= 7; start++) {
    for (let end = -7; end <= 7; end++) {
      const part = sliceBlob(oldBlob(method, slice), start, end, 'A/b');
      expect([await part.text(), part.type]).toEqual(['abcdef'.slice(start, end), 'a/b']);
    }
  }
});

test('names what it cannot slice', () => {
  expect(() => sliceBlob('text')).toThrow('Cannot slice: the first argument is not a Blob');
  expect(() => sliceBlob(oldBlob('other', byEnd))).toThrow(
    expect.objectContaining({ name: 'NotSupportedError' }),
  );
});

test('takes a negative zero, on which Node 20 would abort the process', async () => {
  expect(await sliceBlob(new Blob(['abc']), -0.4).text()).toBe('abc');
});
