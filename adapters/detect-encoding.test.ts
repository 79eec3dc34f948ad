import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { detectEncoding } from './detect-encoding.ts';
import { SLICE_SIZE } from './read/cursor.ts';
import { readText } from './read/read-text.ts';

const FRENCH = 'Le café de la gare est fermé, et les élèves sont déjà partis à la rivière.\n';

test.for([
  ['windows-1252', FRENCH],
  ['windows-1251', 'Утром на станции было холодно, и поезд пришёл только после обеда.\n'],
  ['shift_jis', '今日は朝から雨が降っていたので、駅の近くの店でしばらく本を読んでいました。\n'],
  ['gb18030', '我们今天在学校的图书馆里看了一本有关中国历史的书，大家都很高兴。\n'],
])('guesses %s, which readText then reads', async ([label, text]) => {
  const blob = new Blob([iconv.encode(text.repeat(3), label)]);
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

const ENGLISH = '7,John Smith,the order was shipped to the customer\r\n'.repeat(100);

test.for([
  ['shift_jis', '山田太郎', '佐藤花子'],
  ['shift_jis', '山田太郎,東京都', '鈴木一郎,大阪府'],
  ['shift_jis', 'ﾔﾏﾀﾞ ﾀﾛｳ', 'ｻﾄｳ ﾊﾅｺ'],
  ['euc-jp', '山田太郎', '佐藤花子'],
  ['big5', '我們今天在學校看書', '大家都很高興'],
  ['windows-1251', 'Иван Петров', 'Мария Смирнова'],
  ['koi8-r', 'Иван Петров', 'Мария Смирнова'],
  ['windows-1256', 'محمد أحمد', 'فاطمة الزهراء'],
  ['windows-1250', 'Příliš žluťoučký kůň se napil vody', 'děkuji za pomoc a přeji hezký den'],
  ['windows-1252', 'José García', 'Zoë Müller'],
  ['windows-1252', 'créé', 'déjà été'],
  ['windows-1252', 'Þórður', 'säädä'],
  ['windows-1252', '€€€€', '“fine” – ••••'],
])('finds %s in two rows among a hundred English ones: %s', async ([label, first, second]) => {
  const text = `${ENGLISH}8,${first},paid\r\n9,${second},paid\r\n`;
  expect(await detectEncoding(new Blob([iconv.encode(text, label)]))).toBe(label);
});

test('finds ISO-2022-JP after a hundred English rows', async () => {
  expect(await detectEncoding(new Blob([ENGLISH, '\x1b$BF|K\\\x1b(B']))).toBe('iso-2022-jp');
});

test('believes the declaration of XML, unless the file is UTF-8 after all', async () => {
  const xml = '<?xml version="1.0" encoding="ISO-8859-2"?><runner>Győző</runner>';
  expect(await detectEncoding(new Blob([iconv.encode(xml, 'iso-8859-2')]))).toBe('iso-8859-2');
  expect(await detectEncoding(new Blob([xml]))).toBe('utf-8');
});
