import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { pathAllocator } from './paths.ts';

test('no two paths collide, and none leaves the archive', () => {
  const path = fc
    .array(fc.constantFrom('a', 'A', ' (2)', '.', '..', '/', '\\', '.txt', 'é', 'e\u0301', 'C:'))
    .map((parts) => parts.join(''));
  fc.assert(
    fc.property(fc.array(path, { maxLength: 30 }), (given) => {
      const paths = given
        .map(pathAllocator().forFile)
        .map((path) => path.normalize().toLowerCase());
      expect(new Set(paths).size).toBe(paths.length);
      for (const path of paths) {
        expect(path).not.toMatch(/(^|\/)\.{0,2}(\/|$)|[\\:]/);
        expect(paths.filter((other) => other.startsWith(path + '/'))).toEqual([]);
      }
    }),
    { seed: 1, numRuns: 300 },
  );
});

test('a path of 30,000 folders is looked up name by name', () => {
  const normalize = vi.spyOn(String.prototype, 'normalize');
  const path = 'a/'.repeat(30_000) + 'x';
  const allocated = pathAllocator().forFile(path);
  const longest = normalize.mock.contexts.reduce((most, key) => Math.max(most, key.length), 0);
  normalize.mockRestore();
  expect([allocated === path, longest]).toEqual([true, 1]);
});

test.each([
  '50% off.txt',
  '~$lock.docx',
  'a  b',
  ' a',
  '.env',
  '👩‍💻.png',
  'console.log',
  'é'.repeat(120),
])('keeps the name %j', (name) =>
  expect(pathAllocator().forFile(`${name}/${name}`)).toBe(`${name}/${name}`),
);

test.each([
  ['a:b?.txt', 'a_b_.txt'],
  ['nul.txt', '_nul.txt'],
  ['COM1', '_COM1'],
  ['end. /a', 'end/a'],
  ['a\u202egpj.exe', 'a_gpj.exe'],
  ['\ud800', '\ufffd'],
  ['é'.repeat(200) + '.txt', 'é'.repeat(98) + '.txt'],
])('mends %j, which could not be unpacked as it is', (name, path) => {
  expect(pathAllocator().forFile(name)).toBe(path);
});
