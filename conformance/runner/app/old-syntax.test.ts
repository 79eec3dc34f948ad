import { Script } from 'node:vm';
import { expect, test } from 'vitest';
import { syntaxCheckFor } from './old-syntax.ts';

test.each([
  ['ie10', 'var a = { default: 1 }.default;', 'let a = 1;'],
  ['ie11', 'const a = 1; let b = "let c";', 'var a = () => 1;'],
  ['safari6', 'const a = 1;', 'var a = `b`;'],
  ['safari10', 'class A {}', 'async function a() {}'],
  ['edge-legacy', 'export async function a() {}', 'var a = { ...b };'],
  ['ios12', 'import.meta.url;', 'import.meta.resolve("a");'],
  ['ios12', 'import("./a.js"); import.meta.url;', 'a?.b;'],
])('%s parses %j, and not %j', (profile, old, tooNew) => {
  const { replacementFor } = syntaxCheckFor(profile);
  expect(replacementFor(old)).toBeUndefined();
  expect(() => new Script(replacementFor(tooNew))).toThrow(SyntaxError);
});

test('the replacement fails at the same place, and its error names the source', () => {
  const { replacementFor, explain } = syntaxCheckFor('ie11');
  const replacement = replacementFor('var a;\nvar title = a?.title;\nvar b;');
  expect(replacement.split('\n').map((line) => line.indexOf('tooNew'))).toEqual([-1, 14, -1]);
  expect(() => new Script(replacement)).toThrow("Unexpected identifier 'tooNew0'");
  expect(explain("SyntaxError: Unexpected identifier 'tooNew0'")).toMatch(
    /^SyntaxError: .* 11 \(ES5\) cannot parse `var title = a\?\.title;`$/,
  );
});

test('a real engine parses for itself', () => {
  expect(syntaxCheckFor(null)).toBeUndefined();
});
