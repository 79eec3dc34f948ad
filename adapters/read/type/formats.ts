/* eslint-disable no-control-regex -- Signatures are bytes. */

/** A type, its extensions, and how its files start, with one character a byte. */
export type Format = [type: string, extensions: string, signature?: RegExp];

export const OFFICE = 'application/vnd.openxmlformats-officedocument.';

export const ZIP = /^PK(\x03\x04|\x05\x06|\x07\x08)/;
const MP4 = /^\0[^]{3}ftyp/;

/**
 * The first format that matches names the content, so a container precedes what is built on it.
 * No signature may match text by chance: `BM` alone would make a bitmap of a table of `BMI`.
 */
export function knownFormats(): Format[] {
  const openDocument = 'application/vnd.oasis.opendocument.';
  return [
    ['image/png', 'png', /^\x89PNG\r\n\x1a\n/],
    ['image/jpeg', 'jpg jpeg jfif', /^\xff\xd8\xff/],
    ['image/gif', 'gif', /^GIF8[79]a/],
    ['image/webp', 'webp', /^RIFF[^]{4}WEBP/],
    ['image/bmp', 'bmp', /^BM[^]{4}\0\0\0\0/],
    ['image/tiff', 'tif tiff', /^(II[*+]\0|MM\0[*+])/],
    ['image/x-icon', 'ico', /^\0\0\x01\0[^f]/],
    ['image/avif', 'avif', /^\0[^]{3}ftyp([^]{4}){0,6}avi[fs]/],
    ['image/heic', 'heic heif', /^\0[^]{3}ftyp(he[iv].|m[is]f1)/],
    ['audio/mp4', 'm4a', /^\0[^]{3}ftypM4A/],
    ['video/quicktime', 'mov', /^\0[^]{3}(ftypqt|moov|mdat|wide|free)/],
    ['video/mp4', 'mp4 m4v', MP4],
    ['video/webm', 'webm', /^\x1aE\xdf\xa3/],
    ['audio/mpeg', 'mp3', /^(ID3[\x02-\x04]|\xff[\xe2\xe3\xf2\xf3\xfa\xfb])/],
    ['audio/wav', 'wav', /^(RIF[FX]|RF64|BW64)[^]{4}WAVE/],
    ['audio/ogg', 'ogg oga opus', /^OggS\0/],
    ['audio/flac', 'flac', /^fLaC[\0\x80]/],
    ['application/pdf', 'pdf', /^[\s\xef\xbb\xbf]*%PDF/],
    ['application/zip', 'zip', ZIP],
    ['application/gzip', 'gz tgz', /^\x1f\x8b/],
    ['application/x-7z-compressed', '7z', /^7z\xbc\xaf/],
    ['application/vnd.rar', 'rar', /^Rar!\x1a/],
    ['application/wasm', 'wasm', /^\0asm/],
    ['application/x-msdownload', 'exe dll', /^MZ[^][\0\x01]/],
    ['application/x-elf', '', /^\x7fELF/],
    [
      'application/x-mach-binary',
      '',
      /^([\xce\xcf]\xfa\xed\xfe|\xca\xfe\xba\xbe\0\0\0[\x01-\x09])/,
    ],
    [OFFICE + 'wordprocessingml.document', 'docx', ZIP],
    [OFFICE + 'spreadsheetml.sheet', 'xlsx', ZIP],
    [OFFICE + 'presentationml.presentation', 'pptx', ZIP],
    [openDocument + 'text', 'odt', ZIP],
    [openDocument + 'spreadsheet', 'ods', ZIP],
    ['application/epub+zip', 'epub', ZIP],
    // Recorders are loose with the brands of MP4.
    ['audio/mp4', 'm4a', MP4],
    ['video/quicktime', 'mov', MP4],
    // Files of these two names often hold HTML, RTF or CSV, and Office opens them.
    ['application/msword', 'doc'],
    ['application/vnd.ms-excel', 'xls'],
    ['application/json', 'json'],
    ['application/xml', 'xml'],
    ['text/xml', 'xml'],
    ['image/svg+xml', 'svg'],
    ['text/plain', 'txt'],
    ['text/csv', 'csv'],
    ['text/tab-separated-values', 'tsv'],
    ['text/markdown', 'md'],
    ['text/html', 'html htm'],
    ['text/css', 'css'],
    ['text/javascript', 'js mjs'],
  ];
}
