import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compared } from './difference.ts';

const list = (text, encoding) => `[${Buffer.from(text, encoding).join(', ')}]`;
const marked = ({ text, mark }) =>
  mark ? `${text.slice(0, mark[0])}<${text.slice(...mark)}>${text.slice(mark[1])}` : text;

test.each([
  [list('a,b\r\n'), list('a,b\n'), 'bytes("a,b<\\r>\\n")', 'bytes("a,b<\\n>")'],
  [list('café'), list('café', 'latin1'), 'bytes("caf<é>")', 'bytes("caf<\\xe9>")'],
  [list('text'), list('\ufefftext'), 'bytes("<t>ext")', 'bytes("<\\ufeff>text")'],
  [
    `{ bytes: ${list('abcd')} }`,
    `{ bytes: ${list('ab')} }`,
    '{ bytes: bytes("ab<c>d") }',
    '{ bytes: bytes("ab<">) }',
  ],
  [
    '[97, 98, 99, 195, … (90 in all)]',
    '[97, 98, 99, 195, … (70 in all)]',
    'bytes("abc\\xc3"… (<9>0 in all))',
    'bytes("abc\\xc3"… (<7>0 in all))',
  ],
  ['"a😀"', '"a😁"', '"a<😀>"', '"a<😁>"'],
  ['[0, 1, 2, 3]', '[0, 1, 2, 4]', '[0, 1, 2, <3>]', '[0, 1, 2, <4>]'],
  ['[100, 50]', '[100, 60]', '[100, <5>0]', '[100, <6>0]'],
  ['"[97, 98, 99, 100]"', '"b"', '"<[>97, 98, 99, 100]"', '"<b>"'],
  ['true', 'false', 'true', 'false'],
])('%s against %s', (expected, actual, ...shown) => {
  expect(compared(expected, actual).map(marked)).toEqual(shown);
});

test('bytes that differ never look alike, and are the same up to the mark', () => {
  const bytes = fc.uint8Array({ minLength: 1, maxLength: 12 });
  const property = fc.property(bytes, bytes, (a, b) => {
    fc.pre(a.join() !== b.join());
    const [left, right] = compared(...[a, b].map((one) => `[${list('text')}, ${list(one)}]`));
    expect(left.text.slice(0, left.mark[0])).toBe(right.text.slice(0, right.mark[0]));
    expect(left.text.slice(...left.mark)).not.toBe(right.text.slice(...right.mark));
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});
