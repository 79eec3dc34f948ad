import fc from 'fast-check';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { codePageEncoder } from './code-pages.ts';

// Node's decoders are ICU's, which differ from the standard's in places. The browser test has those.
const hex = (text, label) => Buffer.from(codePageEncoder(label)(text)).toString('hex');

test.each([
  ['日本', 'shift_jis', '93fa967b'],
  ['ｱ¥\\−髙', 'Windows-31J', 'b15c5c817cfbfc'],
  ['日本ｱ', 'euc-jp', 'c6fccbdc8eb1'],
  ['中文€', 'gbk', 'd6d0cec480'],
  ['中€ß😀\u{10ffff}', 'gb18030', 'd6d0a2e3813089389439fc36e3329a35'],
  ['中文十', 'big5', 'a4a4a4e5a451'],
  ['한글', 'euc-kr', 'c7d1b1db'],
  ['\0é€\x7f', 'latin1', '00e9807f'],
  ['т\x1a', 'ibm866', 'e21a'],
  ['仝', 'big5', 'c6df'],
  ['Și €ÿ', 'ISO-8859-16', 'aa6920a4ff'],
  ['', 'gbk', ''],
])('writes %j as %s', (text, label, bytes) => {
  expect(hex(text, label)).toBe(bytes);
});

test.each([
  ['a😀b', 'gbk', '"😀"'],
  ['한', 'shift_jis', '"한"'],
  ['\ue000', 'shift_jis', '"\ue000"'],
  ['a\ud83d', 'gb18030', '"\ud83d"'],
  ['\ufffd', 'gbk', '"\ufffd"'],
  ['\ufffd', 'iso-8859-8', '"\ufffd"'],
  ['é', 'ascii', '"é"'],
  ['\ufeff', 'big5', 'byte order mark'],
])('names what %j holds and %s lacks', (text, label, shown) => {
  expect(() => hex(text, label)).toThrow(
    expect.objectContaining({
      name: 'EncodingError',
      message: `Cannot save: ${label} has no ${shown}; use another \`encoding\``,
    }),
  );
});

test.each(['klingon', '', 'iso-2022-jp', 'iso-2022-kr'])('refuses the label %j', (label) => {
  expect(() => codePageEncoder(label)).toThrow(
    expect.objectContaining({
      name: 'NotSupportedError',
      message: expect.stringContaining(`cannot write ${label};`),
    }),
  );
});

// Node has ICU's tables, which lack the Korean and Hong Kong extensions and add private characters.
test.each([
  ['똠', 'euc-kr', '8c63'],
  ['€', 'euc-kr', 'a2e6'],
  ['\x8c', 'euc-kr', undefined],
  ['\ue000', 'euc-kr', undefined],
  ['▓', 'big5', undefined],
  ['\uf6b1', 'big5', undefined],
  ['£', 'euc-jp', undefined],
  ['\ue76c', 'gbk', undefined],
  ['\uf8c1', 'windows-874', undefined],
  ['ª', 'windows-1253', undefined],
  ['╝', 'koi8-u', undefined],
])("writes %j in %s as the standard's %s, or refuses it", (text, label, standard) => {
  let outcome;
  try {
    outcome = hex(text, label);
  } catch ({ name }) {
    outcome = name;
  }
  expect([standard, 'EncodingError']).toContain(outcome);
});

test('has the table of ISO-8859-16 that iconv-lite has', () => {
  const bytes = Buffer.from(range(0, 0xff));
  expect(hex(iconv.decode(bytes, 'iso-8859-16'), 'iso-8859-16')).toBe(bytes.toString('hex'));
});

const range = (first, last) =>
  Array.from({ length: last - first + 1 }, (_, index) => first + index);
const singleBytes = range(0xa0, 0xff).map((byte) => [byte]);
const rows = (first, last) =>
  range(first, last).flatMap((lead) => range(0xa1, 0xfc).map((trail) => [lead, trail]));
const fourBytes = (lead) =>
  range(0x30, 0x39).flatMap((second) =>
    range(0x81, 0xfe).map((third) => [lead, second, third, 0x30 + (third % 10)]),
  );

test.each([
  ...['ibm866', 'koi8-r', 'koi8-u', 'macintosh', 'windows-874'].map((label) => [
    label,
    singleBytes,
  ]),
  ...[2, 3, 4, 5, 6, 7, 8, 10, 13, 14, 15].map((part) => [`iso-8859-${part}`, singleBytes]),
  ...range(1250, 1258).map((page) => [`windows-${page}`, singleBytes]),
  ['shift_jis', [...singleBytes, ...rows(0x88, 0x9f), ...rows(0xe0, 0xea)]],
  ['euc-jp', rows(0xb0, 0xf4)],
  ['euc-kr', rows(0xb0, 0xc8)],
  ['big5', rows(0xa4, 0xc5)],
  ['gbk', rows(0x81, 0xa0)],
  ['gb18030', [...rows(0xb0, 0xd6), ...fourBytes(0x81), ...fourBytes(0x83), ...fourBytes(0x95)]],
])('iconv-lite reads back random text in %s', (label, codes) => {
  const decoder = new TextDecoder(label);
  // The tables are of different editions, so use only characters on which both agree. Both also
  // follow RFC 2319 for two bytes of KOI8-U, where the Encoding Standard has Belarusian letters.
  const known = codes
    .map((code) => Buffer.from(code))
    .map((bytes) => [
      iconv.decode(bytes, label),
      decoder.decode(bytes, { stream: true }) + decoder.decode(),
    ])
    .filter(([theirs, engines]) => theirs === engines && theirs !== '\ufffd')
    .map(([character]) => character)
    .filter((character) => label !== 'koi8-u' || !'╝╬'.includes(character));
  expect(known.length).toBeGreaterThan(codes.length / 3);
  const beyondASCII = fc.nat(known.length - 1).map((index) => known[index]);
  const unit = fc.oneof(fc.nat(0x7f).map(String.fromCharCode), beyondASCII);
  const encode = codePageEncoder(label);
  fc.assert(
    fc.property(fc.string({ unit, size: 'medium' }), (text) => {
      expect(iconv.decode(Buffer.from(encode(text)), label, { stripBOM: false })).toBe(text);
    }),
    { seed: 1, numRuns: 50 },
  );
});
