import { isDeepStrictEqual } from 'node:util';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { same, show, describeOffset } from './values.ts';

test('compares lists and plain objects by content, and all else by identity', () => {
  expect(same(new Uint8Array([1, 2]), [1, 2])).toBe(true);
  expect(same({ a: [NaN], b: 1 }, { b: 1, a: [NaN] })).toBe(true);
  expect(same([1], [1, undefined])).toBe(false);
  expect(same({ a: undefined }, { b: undefined })).toBe(false);
  expect(same(new Blob(), new Blob())).toBe(false);
  expect(same(Object.create({ inherited: true }), {})).toBe(false);
  expect(same(null, undefined)).toBe(false);
});

test('agrees with Node on JSON values', () => {
  const small = fc.json({ maxDepth: 2 }).map((text) => JSON.parse(text));
  const agrees = (a, b) => same(a, structuredClone(a)) && same(a, b) === isDeepStrictEqual(a, b);
  expect(fc.check(fc.property(small, small, agrees), { seed: 1 }).failed).toBe(false);
});

test('shows values briefly, even those that hold themselves', () => {
  const loop = { name: 'a' };
  loop.self = loop;
  expect(show([new Uint8Array([1]), 'a\n', new TypeError('x')])).toBe(
    '[[1], "a\\n", TypeError: x]',
  );
  expect(show(loop)).toContain('[object Object]');
  expect(show(new Uint8Array(1e6))).toMatch(/0, … \(1000000 in all\)\]$/);
});

test('keeps the first difference of long values in view, at any depth', () => {
  const text = 'a'.repeat(5000);
  expect(show([{ text: `${text}b` }], [{ text }])).toBe(`[{ text: …"${'a'.repeat(100)}b" }]`);
  expect(show([{ text }], [{ text: `${text}b` }])).toBe(`[{ text: …"${'a'.repeat(100)}" }]`);
  const bytes = new Uint8Array(1000).fill(7, 500, 501);
  expect(show(bytes, new Uint8Array(1000))).toMatch(/^\[…, (0, ){16}7, .*\(1000 in all\)\]$/);
});

test('says where long values first differ', () => {
  expect(describeOffset(`${'a'.repeat(500)}b`, 'a'.repeat(501))).toBe(
    ' (they differ from index 500)',
  );
  expect(describeOffset([1, 2], [1, 3])).toBe('');
});
