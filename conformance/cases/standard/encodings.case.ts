// How readAsText chooses an encoding, in FileReader and FileReaderSync alike.
import { defineCase } from '../kit/define.ts';
import { readAs, syncReader } from '../kit/read-back.ts';
import type { Need } from '../kit/types.ts';
import { blobOf, mayHang, runOnce, withBytes } from './common.ts';

type Row = [bytes: number[], type: string, label: string | undefined, text: string];

const RULES: Record<string, Row[]> = {
  'knows-each-family-of-encodings': [
    [[0xe0], '', 'windows-1251', 'а'],
    [[0xc1], '', 'koi8-r', 'а'],
    [[0xb1], '', 'iso-8859-2', 'ą'],
    [[0xa4], '', 'iso-8859-15', '€'],
    [[0x80], '', 'ascii', '€'],
    [[0xa4, 0xa4], '', 'big5', '中'],
    [[0xc7, 0xd1], '', 'euc-kr', '한'],
    [[0xc6, 0xfc], '', 'euc-jp', '日'],
    [[0x81, 0x30, 0x81, 0x30], '', 'gb18030', '\x80'],
    [[0xe9, 0], '', 'utf-16', 'é'],
  ],

  'parses-the-charset-out-of-the-type': [
    [[0xe0], 'text/plain; charset="windows-1251"', undefined, 'а'],
    [[0xe0], 'a/b;c=d;charset=windows-1251;e=f', undefined, 'а'],
    [[0xc3, 0xa9], 'text/plain;charset=no-such-encoding', undefined, 'é'],
    [[0xc3, 0xa9], 'text/plain;not-charset=windows-1251', undefined, 'é'],
  ],
  'falls-back-from-label-to-charset': [
    [[0xe0], 'text/plain;charset=windows-1251', '', 'а'],
    [[0xe0], 'text/plain;charset=windows-1251', 'no-such-encoding', 'а'],
    [[0xc3, 0xa9], 'text/plain;charset=windows-1251', 'utf-8', 'é'],
  ],
  'puts-a-byte-order-mark-first': [
    [[0xff, 0xfe, 0xe9, 0], '', 'utf-8', 'é'],
    [[0xfe, 0xff, 0, 0xe9], '', 'utf-16le', 'é'],
    [[0xef, 0xbb, 0xbf, 0xc3, 0xa9], 'text/plain;charset=utf-16be', undefined, 'é'],
    [[0xef, 0xbb, 0xbf], '', undefined, ''],
  ],
};

type Read = (blob: Blob, label?: string) => unknown;

const READERS: [feature: string, needs: Need[], read: Read][] = [
  ['file-reader.encoding', [], (blob, label) => readAs('readAsText', blob, label)],
  ['file-reader.sync', ['worker'], (blob, label) => syncReader().readAsText(blob, label)],
];

READERS.forEach(([feature, needs, read]) => {
  Object.keys(RULES).forEach((rule) => {
    defineCase(
      `${feature}/${rule}`,
      mayHang(runOnce(withBytes('packaging-data', ...needs))),
      async (t) => {
        const rows = RULES[rule]!;
        const texts = await Promise.all(
          rows.map(([bytes, type, label]) => read(blobOf(bytes, type), label)),
        );
        t.equal(
          texts,
          rows.map((row) => row[3]),
        );
      },
    );
  });
});
