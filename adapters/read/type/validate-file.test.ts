import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { knownType } from './known-types.ts';
import { MEDIA_TYPES } from './media-types.macro.ts';
import { sniffType } from './sniff-type.ts';
import { validateFile } from './validate-file.ts';

const PNG = '\x89PNG\r\n\x1a\n\0\0\0\rIHDR';
const JPEG = '\xff\xd8\xff\xe0\0\x10JFIF';
const ZIP = 'PK\x03\x04\x14\0';
const EXE = 'MZ\x90\0\x03\0';
const DOCX = 'application/vnd.openxmlformats-officedocument.wordprocessingml.document';
const COMPOUND = '\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1';
const FLAC = 'fLaC\0\0\0\x22';
const FRAMES = '\xff\xfb\x90\0'.padEnd(417, 'U').repeat(3);
/** An ID3 tag of 16,384 bytes, as a cover picture makes it. */
const TAG = 'ID3\x03\0\0\0\x01\0\0'.padEnd(10 + 2 ** 14, '\0');

const fileOf = (content, name = '', type = '') =>
  new File([Buffer.from(content, 'latin1')], name, { type });

describe('sniffType', () => {
  test.for([
    [PNG, 'image/png'],
    [JPEG, 'image/jpeg'],
    ['GIF89a', 'image/gif'],
    ['RIFF\n\0\0\0WEBPVP8 ', 'image/webp'],
    ['RIFF\n\0\0\0WAVEfmt ', 'audio/wav'],
    ['\0\0\0\x1cftypmif1\0\0\0\0mif1avif', 'image/avif'],
    ['\0\0\0\x18ftypheic', 'image/heic'],
    ['\0\0\0\x20ftypisom', 'video/mp4'],
    ['\0\0\0\x14ftypqt  ', 'video/quicktime'],
    ['\0\0\0\x18ftypcrx \0\0\0\x01crx isom', 'image/x-canon-cr3'],
    ['\x1aE\xdf\xa3\x9fB\x86\x81\x01B\x82\x84webm', 'video/webm'],
    ['\x1aE\xdf\xa3\xa3B\x86\x81\x01B\x82\x88matroska', 'video/x-matroska'],
    ['OggS'.padEnd(28, '\0') + '\x01vorbis', 'audio/ogg'],
    ['OggS'.padEnd(28, '\0') + '\x80theora', 'video/ogg'],
    [COMPOUND, 'application/x-ole-storage'],
    ['%PDF-1.7', 'application/pdf'],
    [ZIP, 'application/zip'],
    [EXE, 'application/x-msdownload'],
    ['', undefined],
    ['BMI,height,weight\n', undefined],
    ['MZ,Mozambique\n', undefined],
    ['ID3,ID4\n', undefined],
    ['The free man', undefined],
    ['\xff\xfeh\0', undefined],
  ])('takes %j for %s, whatever its name', async ([content, type]) => {
    expect(await sniffType(fileOf(content, 'a.gif', 'image/gif'))).toBe(type);
  });

  test('looks behind ID3 tags, for sound only', async () => {
    expect(await sniffType(fileOf(TAG + TAG + FLAC))).toBe('audio/flac');
    expect(await sniffType(fileOf(TAG + FRAMES))).toBe('audio/mpeg');
    expect(await sniffType(fileOf(TAG + PNG))).toBe('audio/mpeg');
    expect(await sniffType(fileOf(TAG.slice(0, 99)))).toBe('audio/mpeg');
  });

  test('reads only the first bytes', async () => {
    const file = fileOf(PNG.padEnd(1e6));
    const [slice, whole] = [vi.spyOn(file, 'slice'), vi.spyOn(file, 'arrayBuffer')];
    expect(await sniffType(file)).toBe('image/png');
    expect(slice.mock.results.map(({ value }) => value.size)).toEqual([64]);
    expect(whole).not.toHaveBeenCalled();
  });

  test("tries an app's signatures first, at any offset", async () => {
    const signatures = [
      { type: 'application/dicom', bytes: 'DICM', offset: 128 },
      { type: 'application/x-level', bytes: [0x50, null, 3] },
    ];
    expect(await sniffType(fileOf('DICM'.padStart(132)), { signatures })).toBe('application/dicom');
    expect(await sniffType(fileOf(ZIP), { signatures })).toBe('application/x-level');
    expect(await sniffType(fileOf(PNG), { signatures })).toBe('image/png');
    await expect(sniffType(fileOf(PNG), { signatures: [{ type: 'a/b' }] })).rejects.toThrow(
      TypeError,
    );
  });

  test('takes no table of words for a binary format', () => {
    const word = fc.constantFrom(
      'BM',
      'MZ',
      'ID3',
      'PK',
      'II',
      'MM',
      'RIFF',
      'free',
      ',',
      '*',
      '\n',
    );
    return fc.assert(
      fc.asyncProperty(fc.array(word), async (words) => {
        expect(await sniffType(fileOf(words.join('')))).toBeUndefined();
      }),
      { seed: 5, numRuns: 300 },
    );
  });
});

describe('validateFile', () => {
  test.for([
    ['a.json', '', 'application/json', 'application/json', '{}'],
    ['A.CSV', 'application/vnd.ms-excel', 'text/csv', 'text/csv', 'a,b'],
    ['a.csv', 'text/csv', 'text/csv;charset=utf-8', 'text/csv', ''],
    ['IMG.JPG', 'image/jpg', ' .PNG , .jpg', 'image/jpeg', JPEG],
    ['a.png', 'text/plain', ['.pdf', 'image/*'], 'image/png', PNG],
    ['a.zip', 'application/x-zip-compressed', 'application/zip', 'application/zip', ZIP],
    ['a.docx', 'application/octet-stream', DOCX, DOCX, ZIP],
    ['a.m4a', 'audio/x-m4a', 'audio/*', 'audio/mp4', '\0\0\0\x18ftypmp42'],
    ['a.tar.gz', '', '.tar.gz', 'application/gzip', '\x1f\x8b\x08'],
    ['a.xml', '', 'text/xml', 'application/xml', '<a/>'],
    ['1000012', '', 'image/*', 'image/png', PNG],
    ['a.kra', 'application/x-krita', '.kra', 'application/x-krita', ZIP],
    ['a.dat', '', '*/*', 'application/octet-stream', 'abc'],
    ['a.txt', '', undefined, 'text/plain', 'abc'],
    ['logo.svgz', 'image/svg+xml', 'image/*', 'image/svg+xml', '\x1f\x8b\x08\0'],
    ['logo.svgz', '', 'image/svg+xml', 'image/svg+xml', '\x1f\x8b\x08\0'],
    ['a.txt', 'text/plain', '.txt', 'text/plain', 'GIF89a came out in 1989.\n'],
    ['a.md', '', '.md', 'text/markdown', '%PDF-1.4 starts such a file.\n'],
    ['a.csv', '', '.csv', 'text/csv', 'RIFF,id,WAVE\n'],
    ['a.psb', '', 'image/*', 'image/vnd.adobe.photoshop', '8BPS\0\x02'],
    ['a.au', '', 'audio/*', 'audio/basic', '.snd\0\0\0\x18'],
    ['a.ape', '', 'audio/*', 'audio/x-ape', 'MAC \x96\x0f'],
    ['a.ts', 'text/vnd.trolltech.linguist', 'video/*', 'video/mp2t', 'G\x01\0\x10'.padEnd(188)],
    ['a.ogg', 'video/ogg', 'video/*', 'audio/ogg', 'OggS'.padEnd(28, '\0') + '\x80theora'],
  ])('takes %s of type %j for %j, as %s', async ([name, type, accept, result, content]) => {
    expect(await validateFile(fileOf(content, name, type), { accept })).toBe(result);
  });

  test.for([
    ['a.txt', 'text/plain', 'image/*', 'type', 'text/plain, not image/*', 'abc'],
    ['voice.spx', 'audio/ogg', 'video/*', 'type', 'audio/ogg, not video/*', 'OggS\0'],
    ['voice.opus', 'video/ogg', 'video/ogg', 'type', 'audio/ogg, not video/ogg', 'OggS\0'],
    ['a.ts', 'text/vnd.trolltech.linguist', 'video/*', 'type', 'linguist', '\xff\xfe<\0T\0S\0'],
    ['a.svg', 'image/svg+xml', 'image/*', 'content', 'holds application/gzip', '\x1f\x8b\x08\0'],
    ['a.txt', '', '.txt', 'content', 'holds image/gif', 'GIF89a\x01\0\x01\0'],
    ['a.txt', '', '.txt', 'content', 'holds application/pdf', '%PDF-1.4\n1 0 obj'],
    ['a.png.txt', '', '.png', 'type', 'not .png', 'abc'],
    ['a.exe', 'image/png', 'image/*', 'type', 'application/x-msdownload', EXE],
    ['archive', '', DOCX, 'type', 'application/zip', ZIP],
    ['notes', '', 'text/plain', 'type', 'no known type', 'abc'],
    ['a.png', 'image/png', 'image/*', 'content', 'holds application/x-msdownload', EXE],
    ['a.png', 'image/png', '.png', 'content', 'holds image/jpeg', JPEG],
    ['a.pdf', '', undefined, 'content', 'holds something else', '<html>'],
    ['a.pdf', '', '.pdf', 'content', 'holds nothing', ''],
    ['a.csv', 'text/csv', '.csv', 'content', 'holds application/zip', ZIP],
    ['', 'image/png', 'image/png', 'content', 'the Blob', 'abc'],
  ])('refuses %j of type %j for %j, by %s', async ([name, type, accept, reason, why, content]) => {
    await expect(validateFile(fileOf(content, name, type), { accept })).rejects.toMatchObject({
      name: 'ValidationError',
      reason,
      message: expect.stringContaining(why),
    });
  });

  test.for([
    ['a.xlsx', 'a password', COMPOUND],
    ['a.docx', 'a password', COMPOUND],
    ['a.pptx', 'a password', COMPOUND],
    ['a.xls', 'its own container', COMPOUND],
    ['a.xls', 'the newer container', ZIP],
    ['a.pdf', 'a line in front', 'Content-Type: application/pdf\r\n%PDF-1.4'],
    ['a.pdf', '1,023 bytes in front', '\0'.repeat(1023) + '%PDF-1.4'],
    ['a.txt', 'a word on PDF', 'It starts with %PDF-1.4'],
    ['a.zip', 'the mark of a split', 'PK00' + ZIP],
    ['a.bmp', 'reserved bytes in use', 'BM\x46\0\0\0GIMP\x36\0\0\0\x28\0\0\0'],
    ['a.ico', 'a bare PNG', PNG],
    ['a.heif', 'AV1', '\0\0\0\x1cftypavif\0\0\0\0avifmif1'],
    ['a.mp4', 'a fragment', '\0\0\0\x18stypmsdh'],
    ['a.mov', 'large media first', '\x12\x34\x56\x78mdat'],
    ['a.m4a', 'bare AAC', '\xff\xf1\x50\x40'],
    ['a.flac', 'a tag', TAG + FLAC],
    ['a.flac', 'Ogg around it', 'OggS'.padEnd(28, '\0') + '\x7fFLAC'],
    ['a.wav', 'a tag', TAG + 'RIFF\n\0\0\0WAVEfmt '],
    ['a.wav', 'big-endian numbers', 'RIFX\0\0\0\nWAVEfmt '],
    ['a.mp3', 'padding', '\0'.repeat(3000) + FRAMES],
    ['a.mp3', 'padding before its tag', '\0'.repeat(3000) + TAG],
    ['a.mp3', 'a cut first frame', FRAMES.slice(99) + FRAMES],
    ['a.mp3', 'RIFF around it', 'RIFF\n\0\0\0WAVEfmt \x1e\0\0\0\x55\0'],
    ['a.mp3', 'Layer II', '\xff\xfd\xe0\xc4'],
  ])('takes %s with %s, as its plain form', async ([name, , content]) => {
    const [type] = knownType(name.slice(1));
    expect(await validateFile(fileOf(content, name), { accept: type })).toBe(type);
  });

  test.for([
    ['a.pdf', '', '1,024 bytes in front', 'x'.repeat(1024) + '%PDF-1.4'],
    ['a.pdf', '', 'a program in front', EXE + '%PDF-1.4'],
    ['a.pdf', '', 'a zip around it', ZIP + '%PDF-1.4'],
    ['a.png', '', 'a tag in front', TAG + PNG],
    ['a.png', '', "Office's container", COMPOUND],
    ['a.odt', '', "Office's container", COMPOUND],
    ['a.mov', '', 'a program that spells a box', 'MZ\x90\0mdat'],
    ['a.mp3', '', 'plain WAV', 'RIFF\n\0\0\0WAVEfmt \x10\0\0\0\x01\0'],
    ['a.mp3', '', 'only padding', '\0'.repeat(9000)],
    ['a.flac', '', 'MP3 behind a tag', TAG + FRAMES],
    ['a.jxl', 'image/jxl', 'a program of Linux', '\x7fELF'],
    ['a.svg', '', 'a program of macOS', '\xcf\xfa\xed\xfe'],
  ])('refuses %s of type %j with %s', async ([name, type, , content]) => {
    await expect(validateFile(fileOf(content, name, type))).rejects.toMatchObject({
      reason: 'content',
    });
  });

  test('takes no program for another known format, whatever follows its start', () => {
    const names = MEDIA_TYPES.join(' ')
      .match(/(?<= \.)\S+/g)
      .filter((extension) => !/exe|dll/.test(extension));
    const start = fc.constantFrom('MZ\x90\0', '\x7fELF', '\xcf\xfa\xed\xfe');
    const rest = fc.array(fc.constantFrom('mdat', 'ftyp', '%PDF-1.4', '\0', FRAMES, ZIP, COMPOUND));
    return fc.assert(
      fc.asyncProperty(fc.constantFrom(...names), start, rest, async (extension, start, rest) => {
        const checking = validateFile(fileOf(start + rest.join(''), `a.${extension}`));
        await expect(checking).rejects.toMatchObject({ reason: 'content' });
      }),
      { seed: 5, numRuns: 500 },
    );
  });

  test('holds a file to maxSize', async () => {
    const file = fileOf('abc', 'a.txt');
    expect(await validateFile(file, { maxSize: 3 })).toBe('text/plain');
    await expect(validateFile(file, { maxSize: 2 })).rejects.toMatchObject({ reason: 'size' });
  });

  test("holds a file to an app's signature", async () => {
    const options = { accept: 'x/level', signatures: [{ type: 'x/level', bytes: 'LVL' }] };
    expect(await validateFile(fileOf('LVL1', 'a.lvl'), options)).toBe('x/level');
    expect(await validateFile(fileOf('LVL1', 'a.txt'), options)).toBe('text/plain');
    await expect(validateFile(fileOf('abc', 'a.lvl', 'x/level'), options)).rejects.toMatchObject({
      reason: 'content',
    });
  });

  test.for(['png', '*.png', '.png .jpg'])('refuses the malformed accept %j', async (accept) => {
    await expect(validateFile(fileOf(PNG, 'a.png'), { accept })).rejects.toThrow(TypeError);
  });
});
