import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readJSON } from './read-json.ts';
import { locateJSONError } from './text/locate-json-error.ts';

const fileOf = (content) => new File([content], 'state.json');

test('reads UTF-16 with a mark and CRLF as the clean file', async () => {
  const bytes = Buffer.from('\ufeff{\r\n"name": "Zoë"\r\n}\r\n', 'utf16le');
  expect(await readJSON(fileOf(bytes))).toEqual({ name: 'Zoë' });
});

test.for([
  ['', 'end of text', 1, 1],
  ['{"a": 1,\r\n "b": 2,\r\n}', '"}"', 3, 1],
  ['[1,\r2,\r\r]', '"]"', 4, 1],
  ['\ufeff{“a”: 1}', 'U+201C', 1, 2],
  ['{"a":\u00a01}', 'U+00A0', 1, 6],
  ['{"a": "two\nlines"}', '"\\n"', 1, 11],
  ['["C:\\Users"]', '"\\\\"', 1, 5],
  ['{"a": [1, 2', 'end of text', 1, 12],
  ['{}\n{}', '"{"', 2, 1],
  ['// note\n{}', '"/"', 1, 1],
  ['[01]', '"1"', 1, 3],
  ['{"a" 1}', '"1"', 1, 6],
  ['[NaN]', '"N"', 1, 2],
])('names file, line and column for %j', async ([text, found, line, column]) => {
  const error = await readJSON(fileOf(text)).catch((error) => error);
  expect(error).toBeInstanceOf(SyntaxError);
  expect(error).toMatchObject({
    message: `Cannot read "state.json" as JSON: unexpected ${found} at line ${line}, column ${column}`,
    line,
    column,
  });
});

test('finds no error inside valid JSON, and a stray character wherever it is put', () => {
  fc.assert(
    fc.property(fc.jsonValue(), fc.nat(), (value, choice) => {
      const lines = JSON.stringify(value, null, 1).split('\n');
      const before = lines.slice(0, choice % (lines.length + 1)).join('\n');
      const text = lines.join('\n');
      expect(locateJSONError(text)).toBe(text.length);
      expect(locateJSONError(`${before}@${text.slice(before.length)}`)).toBe(before.length);
    }),
    { seed: 5, numRuns: 300 },
  );
});

test('stops where V8 does on any run of tokens', () => {
  const token = fc.constantFrom('{', '}', '[', ']', ':', ',', '"a"', '1 ', 'null');
  fc.assert(
    fc.property(fc.array(token, { maxLength: 8 }), (tokens) => {
      const text = tokens.join('');
      const index = locateJSONError(text);
      const endsTooSoon = (start) => {
        try {
          JSON.parse(start);
          return true;
        } catch ({ message }) {
          return /end of JSON/.test(message) || message.includes(`position ${start.length}`);
        }
      };
      expect(endsTooSoon(text.slice(0, index))).toBe(true);
      if (index < text.length) expect(endsTooSoon(text.slice(0, index + 1))).toBe(false);
    }),
    { seed: 5, numRuns: 2000 },
  );
});

test('copes with deep nesting and long strings', () => {
  expect(locateJSONError('['.repeat(1e5) + '}')).toBe(1e5);
  expect(locateJSONError(`"${'ab\\n'.repeat(1e6)}`)).toBe(4e6 + 1);
});

test('names line and column after ten million escapes in one string', async () => {
  const text = '{"a":"' + 'x\\n'.repeat(1e7) + '",}';
  const error = await readJSON(fileOf(text)).catch((error) => error);
  expect([error.name, error.line, error.column]).toEqual(['SyntaxError', 1, text.length]);
});
