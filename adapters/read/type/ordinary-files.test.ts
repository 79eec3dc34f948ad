import { existsSync, readFileSync } from 'node:fs';
import database from 'mime-db/db.json' with { type: 'json' };
import { expect, test } from 'vitest';
import { MEDIA_TYPES } from './media-types.macro.ts';
import { validateFile } from './validate-file.ts';

const OLE = '\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1';
const ZIP = 'PK\x03\x04\x14\0';
const TIFF = 'II*\0\x08\0\0\0';
const PNG = '\x89PNG\r\n\x1a\n';
const EXE = 'MZ\x90\0\x03\0';
const iso = (brand) => `\0\0\0\x18ftyp${brand}\0\0\0\0${brand}isom`;
const ebml = (type) => `\x1aE\xdf\xa3\xa3B\x86\x81\x01B\x82\x88${type}`;
const ogg = (codec) => 'OggS\0\x02'.padEnd(28, '\0') + codec;
const riff = (form) => `RIFF\x24\0\0\0${form}`;

/** How real files start, by their extensions. The rest of the table is text. */
const STARTS = {
  'doc dot xls xlm xla xlc xlt xlw ppt pps pot msg': OLE,
  'zip docx dotx docm xlsx xltx xlsm xlsb pptx ppsx potx pptm odt ods odp odg': ZIP,
  'epub kmz pages numbers key jar war ear apk 3mf': ZIP,
  'pdf ai': '%PDF-1.7',
  'tif tiff dng cr2 nef arw': TIFF,
  dcm: TIFF.padEnd(128, '\0') + 'DICM',
  'png apng': PNG,
  'jpg jpeg jpe jfif': '\xff\xd8\xff\xe0',
  gif: 'GIF89a',
  webp: riff('WEBPVP8 '),
  'bmp dib': 'BM\x46\0\0\0\0\0\0\0',
  ico: '\0\0\x01\0\x01\0',
  avif: iso('avif'),
  'heic heif hif': iso('heic'),
  cr3: iso('crx '),
  jxl: '\xff\x0a',
  'jp2 jpg2': '\0\0\0\x0cjP  \r\n\x87\n',
  psd: '8BPS\0\x01',
  raf: 'FUJIFILMCCD-RAW ',
  orf: 'IIRO\x08\0',
  rw2: 'IIU\0\x18\0',
  'mp3 mpga m3a': '\xff\xfb\x90\0',
  'mp2 mp2a m2a': '\xff\xfd\xe0\xc4',
  'm4a mp4a m4b': iso('M4A '),
  'aac adts': '\xff\xf1\x50\x40',
  wav: riff('WAVEfmt '),
  flac: 'fLaC\0\0\0\x22',
  'ogg oga spx opus': ogg('\x01vorbis'),
  ogv: ogg('fishead\0'),
  'webm weba': ebml('webm'),
  'mkv mka mk3d mks': ebml('matroska'),
  'aif aiff aifc': 'FORM\0\0\0\x04AIFF',
  'wma wmv': '0&\xb2u\x8ef\xcf\x11',
  'mid midi kar rmi': 'MThd\0\0\0\x06',
  'mp4 mp4v mpg4 m4v': iso('mp42'),
  'mov qt': iso('qt  '),
  '3gp 3gpp 3g2': iso('3gp4'),
  avi: riff('AVI LIST'),
  flv: 'FLV\x01\x05',
  'mpeg mpg mpe m1v m2v': '\0\0\x01\xba',
  'ts m2t': 'G@\x11\x10\0B',
  'mts m2ts': '\0\0\0\0G@\0\x10',
  'gz tgz': '\x1f\x8b\x08',
  // A tar starts with the name of its first entry, which may look like any signature.
  tar: 'BMW/'.padEnd(257, '\0') + 'ustar',
  '7z': '7z\xbc\xaf\x27\x1c',
  rar: 'Rar!\x1a\x07\0',
  wasm: '\0asm\x01\0\0\0',
  'exe dll': EXE,
};

const fileOf = (name, content, type = '') =>
  new File([Buffer.from(content, 'latin1')], name, { type });

function sampleOf(extension, type) {
  const group = Object.keys(STARTS).find((names) => names.split(' ').includes(extension));
  return fileOf(`a.${extension}`, STARTS[group] ?? 'Some text\n', type);
}

const outcomeOf = (file, accept) => validateFile(file, { accept }).catch(({ reason }) => reason);

const table = MEDIA_TYPES.flatMap((row) => {
  const [type, ...rest] = row.split(' ');
  const aliases = rest.filter((name) => !name.startsWith('.'));
  const extensions = rest.filter((name) => name.startsWith('.'));
  return extensions.map((name) => ({ extension: name.slice(1), type, aliases }));
});

test.for([
  ['a.ppt', 'application/vnd.ms-powerpoint', OLE, 'application/vnd.ms-powerpoint'],
  ['a.mkv', 'video/x-matroska', ebml('matroska'), 'video/x-matroska'],
  ['a.rar', 'application/x-rar-compressed', 'Rar!\x1a\x07\0', 'application/vnd.rar'],
  ['a.webm', 'audio/webm', ebml('webm'), 'video/webm'],
  ['a.cr3', 'image/*', iso('crx '), 'image/x-canon-cr3'],
  ['a.ogv', 'video/*', ogg('\x80theora'), 'video/ogg'],
  ['a.mkv', 'video/matroska', ebml('webm'), 'video/x-matroska'],
  ['a.jpeg', 'image/jpg', '\xff\xd8\xff\xe0', 'image/jpeg'],
  ['recording', 'audio/webm', ebml('webm'), 'video/webm'],
  ['a.jar', '.jar', '#!/bin/sh\n', 'application/java-archive'],
])('accepts %s against %s', async ([name, accept, content, type]) => {
  expect(await outcomeOf(fileOf(name, content), accept)).toBe(type);
});

test.for([
  ['a.mp4', 'video/*', 'a program', EXE, 'content'],
  ['a.mkv', 'video/*', 'text', 'Not found', 'content'],
  ['a.mkv', 'video/*', 'another container', iso('mp42'), 'content'],
  ['a.wmv', 'video/*', 'a PDF', '%PDF-1.7', 'content'],
  ['a.nef', 'image/*', 'a zip', ZIP, 'content'],
  ['a.csv', '.csv', 'an Excel workbook', OLE, 'content'],
  ['a.m4a', 'video/*', 'sound', iso('M4A '), 'type'],
  ['a.docx', 'application/zip', 'a zip', ZIP, 'type'],
  ['a.ts', 'video/*', 'TypeScript', 'export {};', 'type'],
])('refuses %s against %s if it holds %s', async ([name, accept, , content, reason]) => {
  expect(await outcomeOf(fileOf(name, content), accept)).toBe(reason);
});

test('accepts each extension of the table against its type, its aliases and its wildcard', async () => {
  expect(new Set(table.map(({ extension }) => extension)).size).toBe(table.length);
  for (const { extension, type, aliases } of table) {
    const inMimeDB = Object.keys(database).filter(
      (name) => database[name].extensions?.includes(extension) && !name.endsWith('octet-stream'),
    );
    const isSound = type.startsWith('audio/') && extension !== 'ogg';
    if (isSound) expect(await outcomeOf(sampleOf(extension), 'video/*'), extension).toBe('type');
    for (const accept of new Set([type, type.replace(/\/.*/, '/*'), ...aliases, ...inMimeDB])) {
      if (isSound && accept.startsWith('video/')) continue;
      expect(await outcomeOf(sampleOf(extension), accept), `${extension}, ${accept}`).toBe(type);
    }
  }
});

test('accepts each picture, sound and film of mime-db against its wildcard, with no type', async () => {
  const known = new Set(table.map(({ extension }) => extension));
  const media = Object.keys(database).filter((type) => /^(image|audio|video)\//.test(type));
  for (const extension of media.flatMap((type) => database[type].extensions ?? [])) {
    if (known.has(extension)) continue;
    const outcome = await outcomeOf(sampleOf(extension), 'image/*,audio/*,video/*');
    expect(outcome, extension).toMatch(/^(image|audio|video)\//);
    expect(await outcomeOf(fileOf(`a.${extension}`, EXE), 'image/*,audio/*,video/*')).toBe('type');
  }
});

const GLOBS = '/usr/share/mime/globs2';

// Browsers on Linux take `file.type` from this database. It is under the GPL, so we ship none of it.
test('accepts each extension with the type that shared-mime-info gives it', async ({ skip }) => {
  skip(!existsSync(GLOBS), 'shared-mime-info is not installed');
  const globs = readFileSync(GLOBS, 'utf8')
    .split('\n')
    .map((line) => line.split(':'));
  for (const { extension, type } of table) {
    const theirs = globs.find(([, , glob]) => glob === `*.${extension}`)?.[1];
    const outcome = await outcomeOf(sampleOf(extension, theirs), theirs);
    expect.soft(outcome, `${extension}, ${theirs}`).toBe(type);
  }
});
