import { expect, test } from 'vitest';
import { defaultName, missingExtension } from './media-types.ts';

// What MediaRecorder and canvases write in Chromium, Firefox and Safari, and common documents.
test.each([
  ['audio/ogg; codecs=opus', 'ogg'],
  ['audio/webm', 'webm'],
  ['audio/mp4', 'mp4'],
  ['audio/x-wav', 'wav'],
  ['audio/flac', 'flac'],
  ['audio/mpeg', 'mp3'],
  ['audio/x-matroska', 'mka'],
  ['video/x-matroska;codecs=avc1', 'mkv'],
  ['video/quicktime', 'mov'],
  ['image/jpeg', 'jpg'],
  ['IMAGE/AVIF', 'avif'],
  ['image/bmp', 'bmp'],
  ['image/heic', 'heic'],
  ['image/tiff', 'tiff'],
  ['image/vnd.microsoft.icon', 'ico'],
  ['text/xml', 'xml'],
  ['text/plain', 'txt'],
  ['application/zip', 'zip'],
])('a file of type %s is called download.%s', (type, extension) =>
  expect(defaultName(type)).toBe(`download.${extension}`),
);

test.each([undefined, 'text/plain', 'application/text', 'application/octet-stream', 'image/../a'])(
  'the type %s adds no extension to a name',
  (type) => expect(missingExtension(type)).toBe(''),
);
