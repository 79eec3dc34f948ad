import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { SLICE_SIZE } from './cursor.ts';
import { readLines } from './read-lines.ts';

async function linesOf(parts, options?) {
  const lines = [];
  for await (const line of readLines(new Blob(parts), options)) lines.push(line);
  return lines;
}

/** Lines of `x` that fill so many bytes. */
const filler = (length) => ('x'.repeat(1023) + '\n').repeat(length / 1024);

test.for([
  ['', []],
  ['\ufeff', []],
  ['\n', ['']],
  ['a', ['a']],
  ['a\n', ['a']],
  ['a\r', ['a']],
  ['\ufeffa\r\nb\rc\n\nd\u2028e', ['a', 'b', 'c', '', 'd\u2028e']],
])('splits %j', async ([text, lines]) => {
  expect(await linesOf([text])).toEqual(lines);
});

test.for([
  ['utf-8', 'utf8', 1],
  ['utf-16le', 'utf16le', 2],
])('keeps characters and CRLF whole wherever a slice of %s ends', ([, encoding, unitSize]) => {
  const piece = fc.constantFrom('\r', '\n', '\r\n', 'a', 'é', '上', '😀', '\ufeff');
  const start = '\ufeff' + filler(SLICE_SIZE / unitSize - 1024);
  return fc.assert(
    fc.asyncProperty(fc.array(piece, { minLength: 8 }), fc.nat(12), async (pieces, back) => {
      const text = `${start}${'y'.repeat(1021 - back)}${pieces.join('')}z`;
      const lines = await linesOf([Buffer.from(text, encoding)]);
      expect(lines.join('\n') === text.slice(1).replace(/\r\n?/g, '\n')).toBe(true);
    }),
    { seed: 5, numRuns: 20 },
  );
});

test('gives a line that is longer than many slices', async () => {
  const lines = await linesOf(['a\n', '€'.repeat(SLICE_SIZE), '\nb']);
  expect(lines.map((line) => line.length)).toEqual([1, SLICE_SIZE, 1]);
});

test('reads no further than it is asked, and nothing after a break', async () => {
  const onProgress = vi.fn();
  const lines = readLines(new Blob([filler(3 * SLICE_SIZE)]), { onProgress });
  for await (const line of lines) if (line) break;
  expect(await lines.next()).toEqual({ done: true, value: undefined });
  expect(onProgress.mock.calls).toEqual([[{ loaded: SLICE_SIZE, total: 3 * SLICE_SIZE }]]);
});

test('answers calls of next in order, when they do not wait for each other', async () => {
  const lines = readLines(new Blob(['a\n', 'b'.repeat(SLICE_SIZE), '\nc']));
  const steps = await Promise.all([1, 2, 3, 4].map(() => lines.next()));
  expect(steps.map(({ value }) => value?.[0])).toEqual(['a', 'b', 'c', undefined]);
});

test('stops at the next line after an abort', async () => {
  const controller = new AbortController();
  const lines = readLines(new Blob(['a\nb\n']), controller);
  await lines.next();
  controller.abort();
  await expect(lines.next()).rejects.toMatchObject({ name: 'AbortError' });
  expect((await lines.next()).done).toBe(true);
});

test('treats a late byte that is not UTF-8 as readText does', async () => {
  const parts = ['é\n', filler(SLICE_SIZE), new Uint8Array([0xe9])];
  await expect(linesOf(parts)).rejects.toMatchObject({
    name: 'EncodingError',
    offset: SLICE_SIZE + 3,
  });
  const lines = await linesOf(parts, { fallbackEncoding: 'windows-1252' });
  expect([lines[0], lines.at(-1)]).toEqual(['Ã©', 'é']);
});
