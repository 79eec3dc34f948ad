import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fileNameFromHeader } from './file-name-from-header.ts';
import { nameOfResponse } from './name-of-response.ts';
import { safeFileName } from './safe-file-name.ts';

test.each([
  [`attachment; filename="x"; filename*=UTF-8''%D1%82.jpg`, 'т.jpg'],
  [`attachment; filename*=utf-8'ru'%D1%82.jpg; filename="x"`, 'т.jpg'],
  [`attachment; filename*="UTF-8''%D1%82.jpg"`, 'т.jpg'],
  [`attachment; filename*=ISO-8859-1''%E9.txt`, 'é.txt'],
  [`attachment; filename*=GBK''%D6%D0.txt`, '中.txt'],
  [`attachment; filename*=UTF-8''%2541.txt`, '_41.txt'],
  [`attachment; filename*=UTF-8''; filename=a.txt`, 'a.txt'],
  [`attachment; filename*=UTF-8''%D1.txt; filename=a.txt`, 'a.txt'],
  [`attachment; filename*0*=UTF-8''%D1; filename*1*=%82; filename*2=.jpg`, 'т.jpg'],
  ['attachment; filename="a.zip";', 'a.zip'],
  ['attachment; filename="../../a.txt"', 'a.txt'],
  ['attachment; filename=..%2F..%2Fa.txt', 'a.txt'],
  ['attachment; filename="C:\\reports\\a.txt"', 'a.txt'],
  ['attachment; filename="a;\\"b\\".txt"; size=1', 'a;_b_.txt'],
  ['ATTACHMENT;FileName = my report, final.pdf ', 'my report, final.pdf'],
  [`attachment; filename='a.txt'`, 'a.txt'],
  ['attachment; filename="a.txt', 'a.txt'],
  ['attachment filename=a.txt', 'a.txt'],
  ['filename=a.txt', 'a.txt'],
  ['attachment; filename=a.txt, attachment; filename=b.txt', 'a.txt'],
  ['attachment; filename="r\xc3\xa9.pdf"', 'ré.pdf'],
  ['attachment; filename="r\xe9.pdf"', 'ré.pdf'],
  ['attachment; filename="中.pdf"', '中.pdf'],
  ['attachment; filename=r%C3%A9.pdf', 'ré.pdf'],
  ['attachment; filename="=?UTF-8?B?0YI=?= =?utf-8?Q?=C3=A9_a.txt?="', 'тé a.txt'],
  ['form-data; name="; filename=x"; filename=a.txt', 'a.txt'],
  ['attachment; xfilename=a.txt', undefined],
  ['attachment; filename=".."', undefined],
  ['inline', undefined],
  [null, undefined],
])('%s', (header, expected) => expect(fileNameFromHeader(header)).toBe(expected));

test.each([
  ['https://a.test/r%C3%A9.pdf?x=1/2#y', 'ré.pdf'],
  ['files/100%.txt', '100_.txt'],
  ['https://a.test', undefined],
  ['/files/', undefined],
  ['data:text/plain,a/b', undefined],
])('the name in the URL %s', (url, expected) => expect(nameOfResponse(url)).toBe(expected));

test('a safe name survives being encoded, and any header gives a safe name or none', () => {
  fc.assert(
    fc.property(fc.string({ unit: 'binary' }), fc.string(), (text, noise) => {
      const name = safeFileName(text);
      expect(fileNameFromHeader(`attachment; filename*=UTF-8''${encodeURIComponent(name)}`)).toBe(
        name,
      );
      const found = fileNameFromHeader(`attachment; filename=${noise}${text}`);
      expect(found).toBe(found && safeFileName(found));
    }),
    { seed: 1, numRuns: 500 },
  );
});
