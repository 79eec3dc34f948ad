import { expect, test } from 'vitest';
import { fileWith } from '../samples/make.mjs';
import { loadExpectations } from './load.ts';

const entry = { reason: 'Ça ne marche pas: {"[', on: ['webkit'], cases: ['a/b'] };
const textWith = (...entries) => `{\n"version": 1,\n"failures": [\n${entries.join(',\n')}\n]\n}\n`;
const good = JSON.stringify(entry);
const utf16 = (text) => Buffer.from(`\ufeff${text}`, 'utf16le');

test.each([
  ['a byte-order mark', `\ufeff${textWith(good)}`],
  ['CRLF', textWith(good).replaceAll('\n', '\r\n')],
  ['UTF-16LE', utf16(textWith(good))],
  ['UTF-16BE', utf16(textWith(good)).swap16()],
  ['single names for lists', textWith(JSON.stringify({ ...entry, on: 'webkit', cases: 'a/b' }))],
])('loads a file with %s', async (_, content) => {
  expect(await loadExpectations(await fileWith(content))).toEqual({
    version: 1,
    failures: [entry],
  });
});

test.each([
  ['{ "reason": "a" "on": [] }', /line 5/],
  ['{ "on": ["a"], "cases": ["b"] }', /"reason" in the entry on line 5 is missing/],
  ['{ "reason": " ", "on": ["a"], "cases": ["b"] }', /"reason" in the entry on line 5/],
  ['{ "reason": "a", "cases": ["b"] }', /"on" in the entry on line 5 is missing/],
  ['{ "reason": "a", "on": ["a"], "cases": [1] }', /"cases" in the entry on line 5/],
  [
    '{ "reason": "a", "on": ["a"], "case": "b" }',
    /"case" in the entry on line 5 is none of reason/,
  ],
  ['"a/b"', /the entry on line 5 must be an object/],
])('names the line of %s', async (broken, message) => {
  const path = await fileWith(utf16(textWith(good, broken).replaceAll('\n', '\r\n')));
  await expect(loadExpectations(path)).rejects.toThrow(message);
  await expect(loadExpectations(path)).rejects.toThrow(`Cannot read the expectations in ${path}: `);
});

test('a legacy code page is refused, not garbled', async () => {
  const path = await fileWith(Buffer.from(textWith(good), 'latin1'));
  await expect(loadExpectations(path)).rejects.toThrow(/line 4.*save the file as UTF-8/);
});
