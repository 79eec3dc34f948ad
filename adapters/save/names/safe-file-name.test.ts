import fc from 'fast-check';
import { expect, test } from 'vitest';
import { safeFileName } from './safe-file-name.ts';

test.each([
  ['2017/05/06 18:33.csv', '2017_05_06 18_33.csv'],
  ['file', 'file'],
  ['é т 中 😀.txt', 'é т 中 😀.txt'],
  ['..\\..\\a.txt', '_._.._a.txt'],
  ['a\r\n\0b', 'a___b'],
  ['photo\u202egpj.exe', 'photo_gpj.exe'],
  ['.env', '_env'],
  [' a \u00a0b.txt . ', 'a b.txt'],
  ['CON', '_CON'],
  ['nul.tar.gz', '_nul.tar.gz'],
  ['COM¹.txt', '_COM¹.txt'],
  ['console.txt', 'console.txt'],
  ['', 'download'],
  ['..', 'download'],
  ['a\ud800', 'a\ufffd'],
  ['a'.repeat(300) + '.tar.gz', 'a'.repeat(193) + '.tar.gz'],
  ['a'.repeat(300) + '.txt ', 'a'.repeat(196) + '.txt'],
  ['a'.repeat(300) + '.d-é', 'a'.repeat(195) + '.d-é'],
  ['a' + '😀'.repeat(100) + '.txt', 'a' + '😀'.repeat(48) + '.txt'],
  ['con' + '.'.repeat(300) + 'x', '_con' + '.'.repeat(195) + 'x'],
])('%j', (name, expected) => expect(safeFileName(name)).toBe(expected));

test('any name becomes one that is short, well formed, harmless and stable', () => {
  const piece = fc.oneof(
    fc.constantFrom('.', ' ', '/', 'con', '.txt', '\ud83d', '\u202e', '語'.repeat(60)),
    fc.string({ unit: 'binary' }),
  );
  fc.assert(
    fc.property(fc.array(piece), (pieces) => {
      const name = safeFileName(pieces.join(''));
      expect(Buffer.byteLength(name)).toBeLessThanOrEqual(200);
      expect(name).not.toMatch(/^$|^[. ]|[. ]$|^con(\.|$)|[/\\:\p{Cc}\p{Cs}\p{Bidi_Control}]/u);
      expect(safeFileName(name)).toBe(name);
    }),
    { seed: 1, numRuns: 500 },
  );
});
