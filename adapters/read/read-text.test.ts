import fc from 'fast-check';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { readText } from './read-text.ts';

afterEach(() => vi.unstubAllGlobals());

const hex = (text, type?) =>
  new File([Buffer.from(text.replaceAll(' ', ''), 'hex')], 'a.txt', { type });

const utf32 = (text) => Buffer.from(Uint32Array.from(text, (it) => it.codePointAt(0)).buffer);
const ENCODERS = {
  'utf-8': (text) => Buffer.from(text),
  'utf-16le': (text) => Buffer.from(text, 'utf16le'),
  'utf-16be': (text) => Buffer.from(text, 'utf16le').swap16(),
  'utf-32le': utf32,
  'utf-32be': (text) => utf32(text).swap32(),
};

test.for([
  ['中文', 'D6 D0 CE C4', { encoding: 'gbk' }],
  ['日本', '93 FA 96 7B', { encoding: 'Shift_JIS' }],
  ['h', 'FF FE 68 00'],
  ['h', '68 00'],
  ['é', 'E9', {}, 'text/plain;charset=windows-1252'],
  ['€', '80', {}, 'text/plain; charset="ISO-8859-1"'],
  ['é\x1a', 'E9 1A', { encoding: 'windows-1252' }],
  ['', ''],
  ['', 'EF BB BF'],
  ['a\r\nb', '61 0D 0A 62'],
  ['a\0b', '61 00 62'],
  ['hi\n\0\0\0\0\0', '68 69 0A 00 00 00 00 00'],
  ['\ufffd', 'EF BF BD'],
  ['й', 'E9', { encoding: 'windows-1251' }, 'text/plain;charset=windows-1252'],
  ['ï»¿', 'EF BB BF', { encoding: 'windows-1252' }],
  ['h', 'FE FF 00 68', { encoding: 'utf-16' }],
  ['é', 'EF BB BF C3 A9', { fallbackEncoding: 'gbk' }, 'text/plain;charset=windows-1252'],
  ['é', 'C3 A9', { fallbackEncoding: 'windows-1252' }],
  ['é', 'E9', { fallbackEncoding: 'windows-1252' }],
  ['é', 'E9', { fallbackEncoding: 'windows-1252' }, 'text/plain;charset=utf-8'],
  ['é', 'C3 A9', {}, 'text/plain;charset=US-ASCII'],
  ['é', 'C3 A9', {}, 'text/plain;charset=binary'],
])('gives %j for %s with %j, typed %j', async ([text, bytes, options, type]) => {
  expect(await readText(hex(bytes, type), options)).toBe(text);
});

test.for([
  ['63 61 66 E9', 3, 'utf-8'],
  ['EF BB BF EF BF BD C3', 6, 'utf-8', { fallbackEncoding: 'windows-1252' }],
  ['FF FE 68 00 69', 4, 'utf-16le'],
  ['68 00 69 00 6A', 4, 'utf-16le'],
  ['FE FF D8 3D 00 68', 2, 'utf-16be'],
  ['FF FE 00 DC 00 DC', 2, 'utf-16le'],
  ['FF FE 00 00 00 00 11 00', 4, 'utf-32le'],
  ['93 FA 61 96 7B 96', 5, 'shift_jis', { encoding: 'shift_jis' }],
  ['93 FA 96 20 61', 2, 'shift_jis', { encoding: 'shift_jis' }],
  ['D6 D0 CE', 2, 'gbk', { fallbackEncoding: 'gbk' }],
  ['89 50 4E 47 0D 0A 1A 0A 00 00 00 0D', 0, 'utf-8'],
])('refuses %s at offset %i, as %s', async ([bytes, offset, encoding, options]) => {
  const error = await readText(hex(bytes), options).catch((error) => error);
  expect([error.name, error.offset]).toEqual(['EncodingError', offset]);
  expect(error.message).toMatch(
    new RegExp(`"a.txt".* ${encoding} .*offset ${offset}.* encoding or fallbackEncoding`),
  );
});

test.for([
  '<?xml version="1.0" encoding="ISO-8859-2"?>',
  "<!doctype html><meta charset='iso-8859-2'>",
  '<meta http-equiv="Content-Type" content="text/html; charset=iso-8859-2">',
  '@charset "iso-8859-2";',
])('follows %s, unless the file is UTF-8 after all', async (head) => {
  const options = { fallbackEncoding: 'windows-1252' };
  expect(await readText(new Blob([head, Uint8Array.of(0xa3)]), options)).toBe(`${head}Ł`);
  expect(await readText(new Blob([head, 'Ł']))).toBe(`${head}Ł`);
});

test('names an encoding that does not exist', async () => {
  await expect(readText(hex('61'), { encoding: 'klingon' })).rejects.toMatchObject({
    name: 'NotSupportedError',
    message: expect.stringContaining('"klingon"'),
  });
});

test('refuses at once what is too long for a string, and names readLines', async () => {
  const huge = new Blob(Array(513).fill(new Blob([new Uint8Array(2 ** 20)])));
  const read = vi.spyOn(huge, 'arrayBuffer');
  await expect(readText(huge)).rejects.toThrow('readLines');
  expect(read).not.toHaveBeenCalled();
});

describe.for(Object.entries(ENCODERS))('%s', ([encoding, encode]) => {
  test.for([
    'id,name\r\n1,Zoë\r\n',
    'Привет',
    'ภาษาไทย',
    'नमस्ते दुनिया\n',
    '第一行　上下\n第二行\n',
    'あいう\nかきく\n',
    '😀 😀\n',
    'a\tb\tc\td\t',
    'id,name\0',
    'Привет\0\0\0\0\0\0\0\0\0\0',
    'one\0two\0\0',
    'id\x01name\n',
  ])('is recognized without a mark in %j', async (text) => {
    expect(await readText(new Blob([encode(text)]))).toBe(text);
  });

  test('gives any text back, by its mark or by its label', () =>
    fc.assert(
      fc.asyncProperty(fc.string({ unit: 'binary' }), async (tail) => {
        const text = 'a' + tail;
        expect(await readText(new Blob([encode('\ufeff' + text)]))).toBe(text);
        expect(await readText(new Blob([encode(text)]), { encoding })).toBe(text);
      }),
      { seed: 5 },
    ));
});

test.for(['with', 'without'])('judges UTF-8 as a fatal decoder does, %s TextDecoder', (means) => {
  const strict = new TextDecoder('utf-8', { fatal: true });
  const decodes = (bytes) => {
    try {
      return strict.decode(bytes);
    } catch {
      return undefined;
    }
  };
  if (means === 'without') vi.stubGlobal('TextDecoder', undefined);
  const piece = fc.oneof(
    fc.constantFrom('a', 'é', '€', '😀', '\ufffd').map((text) => [...Buffer.from(text)]),
    fc.array(fc.constantFrom(0x80, 0xa0, 0xbd, 0xbf, 0xc0, 0xed, 0xef, 0xf0, 0xf4), {
      maxLength: 1,
    }),
  );
  return fc.assert(
    fc.asyncProperty(fc.array(piece), async (pieces) => {
      const bytes = Uint8Array.from(pieces.flat());
      let valid = bytes.length;
      while (decodes(bytes.subarray(0, valid)) === undefined) valid--;
      const read = readText(new Blob([bytes]), { encoding: 'utf-8' });
      expect(await read.catch((error) => error.offset)).toBe(decodes(bytes) ?? valid);
    }),
    { seed: 5, numRuns: 500 },
  );
});

// Node's decoders lack these characters, and give control codes or private characters for them.
test.for([
  ['euc-kr', [0x8c, 0x63], '똠'],
  ['big5', [0x87, 0x40], '䏰'],
])('reads a rare character of %s right, or refuses it', async ([encoding, bytes, text]) => {
  const reading = readText(new Blob([new Uint8Array(bytes)]), { encoding });
  expect([text, 'EncodingError']).toContain(await reading.catch(({ name }) => name));
});
