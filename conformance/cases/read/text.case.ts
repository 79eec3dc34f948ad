import { defineCase } from '../kit/define.ts';
import { AWKWARD_TEXT, largeText, repeat } from '../kit/samples.ts';
import { blobOf, runOnce } from '../standard/common.ts';
import { anywhere, linesIn, OVER_A_SLICE } from './common.ts';

defineCase('readText/reads-every-form-of-unicode', anywhere, async (t) => {
  const read = (...bytes: number[]): Promise<string> => t.blobwright.readText(blobOf(bytes));
  t.equal(await read(), '', 'no bytes');
  t.equal(await read(0xf0, 0x9f, 0x98, 0x80, 0xef, 0xbf, 0xbd), '😀\ufffd', 'UTF-8');
  t.equal(await read(0xef, 0xbb, 0xbf, 0xc3, 0xa9), 'é', 'UTF-8 with a mark');
  t.equal(await read(0xff, 0xfe, 0x68, 0), 'h', 'UTF-16LE with a mark');
  t.equal(await read(0, 0x68, 0, 0xe9), 'hé', 'UTF-16BE without');
  t.equal(await read(0xff, 0xfe, 0, 0, 0, 0xf6, 1, 0), '😀', 'UTF-32LE');
});

defineCase('readText/reads-legacy-encodings', anywhere, async (t) => {
  const { readText } = t.blobwright;
  t.equal(await readText(blobOf([0xd6, 0xd0, 0xce, 0xc4]), { encoding: 'gbk' }), '中文');
  t.equal(
    await readText(blobOf([0x93, 0xfa, 0x96, 0x7b]), { fallbackEncoding: 'shift_jis' }),
    '日本',
  );
  t.equal(await readText(blobOf([0xe9, 0x80], 'text/plain;charset=windows-1252')), 'é€');
  t.equal(await readText(blobOf([0xaa, 0x69, 0xa4, 0xe9]), { encoding: 'iso-8859-16' }), 'Și€é');
  await t.rejects(readText(blobOf([0x61]), { encoding: 'klingon' }), 'NotSupportedError');
});

defineCase('readText/names-the-offset-of-a-bad-byte', anywhere, async (t) => {
  const offsetIn = async (bytes: number[], encoding?: string): Promise<string | undefined> => {
    const read = t.blobwright.readText(blobOf(bytes), { encoding });
    return /offset (\d+)/.exec((await t.rejects(read, 'EncodingError', encoding)).message)?.[1];
  };
  t.equal(await offsetIn([0xc3, 0xa9, 0xe9, 0x61]), '2');
  t.equal(await offsetIn([0xff, 0xfe, 0x68, 0, 0x69]), '4');
  t.equal(await offsetIn([0xd6, 0xd0, 0xce, 0x20, 0x61], 'gbk'), '2');
  t.equal(await offsetIn([0x93, 0xfa, 0x96, 0x20, 0x61], 'shift_jis'), '2');
  t.equal(await offsetIn([0x93, 0xfa, 0x96], 'shift_jis'), '2', 'a character that is cut short');
});

defineCase('readJSON/names-line-and-column', anywhere, async (t) => {
  const { readJSON } = t.blobwright;
  t.equal(await readJSON(new Blob(['\ufeff{"a":["é"]}'])), { a: ['é'] });
  const { message } = await t.rejects(readJSON(new Blob(['{\r\n "a": "b",\r\n}'])), 'SyntaxError');
  t.equal(message, 'Cannot read the Blob as JSON: unexpected "}" at line 3, column 1');
});

// WebKit's regular expressions give up at a million repeats, Firefox's at four million.
defineCase('readJSON/names-the-column-after-a-long-string', runOnce(anywhere), async (t) => {
  const text = `{"a":"${repeat('x\\n', 1e6)}",}`;
  const { message } = await t.rejects(t.blobwright.readJSON(new Blob([text])), 'SyntaxError');
  t.equal(message, `Cannot read the Blob as JSON: unexpected "}" at line 1, column ${text.length}`);
});

defineCase('readLines/splits-at-every-line-end', anywhere, async (t) => {
  t.equal(await linesIn(t, new Blob(['\ufeffa\r\nb\ré\n\n'])), ['a', 'b', 'é', '']);
  t.equal(await linesIn(t, blobOf([0x93, 0xfa, 0x0d, 0x96, 0x7b]), 'shift_jis'), ['日', '本']);
});

defineCase(
  'readLines/keeps-characters-across-slices',
  { ...anywhere, alsoInWorker: false },
  async (t) => {
    // 1,025 bytes a line: the first slice ends inside the euro sign of line 768.
    const line = repeat('a', 256) + '€' + repeat('b', 764);
    const count = OVER_A_SLICE / 1024;
    const lines = await linesIn(t, new Blob([repeat(line + '\r\n', count)]));
    t.equal([lines.length, lines.filter((it) => it !== line).length], [count, 0]);
  },
);

defineCase('readText/reads-large-and-awkward-text', runOnce(anywhere), async (t) => {
  const text = largeText() + AWKWARD_TEXT;
  t.equal(await t.blobwright.readText(new Blob([text])), text);
});
