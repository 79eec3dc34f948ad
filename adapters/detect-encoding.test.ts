import { expect, test } from 'vitest';
import { detectEncoding } from './detect-encoding.ts';
import { SLICE_SIZE } from './read/cursor.ts';
import { readText } from './read/read-text.ts';

/** Text in an encoding of one or two bytes a character, by turning its decoder round. */
function encode(text, label) {
  const decoder = new TextDecoder(label);
  const table = new Map();
  for (let code = 0xfefe; code >= 0; code = code === 0x8140 ? 0xff : code - 1) {
    const bytes = Uint8Array.from(code > 0xff ? [code >> 8, code & 0xff] : [code]);
    table.set(decoder.decode(bytes, { stream: true }) + decoder.decode(), bytes);
  }
  return Buffer.concat([...text].map((character) => table.get(character)));
}

const FRENCH = 'Le café de la gare est fermé, et les élèves sont déjà partis à la rivière.\n';

test.for([
  ['windows-1252', FRENCH],
  ['windows-1251', 'Утром на станции было холодно, и поезд пришёл только после обеда.\n'],
  ['shift_jis', '今日は朝から雨が降っていたので、駅の近くの店でしばらく本を読んでいました。\n'],
  ['gb18030', '我们今天在学校的图书馆里看了一本有关中国历史的书，大家都很高兴。\n'],
])('guesses %s, which readText then reads', async ([label, text]) => {
  const blob = new Blob([encode(text.repeat(3), label)]);
  const encoding = await detectEncoding(blob);
  expect(encoding).toBe(label);
  expect(await readText(blob, { encoding })).toBe(text.repeat(3));
});

test.for([
  ['utf-8', []],
  ['utf-8', ['plain']],
  ['utf-8', ['a', '€'.repeat(SLICE_SIZE / 2)]],
  ['utf-16le', [Buffer.from('hello', 'utf16le')]],
  ['utf-16be', [Buffer.from('\ufeff中', 'utf16le').swap16()]],
  ['iso-2022-jp', ['\x1b$BF|K\\\x1b(B']],
  [undefined, [Buffer.from('89504e470d0a1a0a0000000d', 'hex')]],
])('answers %s for sample %#', async ([label, parts]) => {
  expect(await detectEncoding(new Blob(parts))).toBe(label);
});

test('looks past a long stretch of ASCII', async () => {
  const blob = new Blob(['1,2\n'.repeat(SLICE_SIZE / 2), Buffer.from(FRENCH, 'latin1')]);
  expect(await detectEncoding(blob)).toBe('windows-1252');
});
