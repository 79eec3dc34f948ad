/* eslint-disable no-control-regex -- Signatures are bytes. */
import { OFFICE, TYPES } from '../../save/names/media-types.ts';

const OPEN_DOCUMENT = 'application/vnd.oasis.opendocument.';

export const ZIP = /^PK(\x03\x04|\x05\x06|\x07\x08)/;
const MP4 = /^\0[^]{3}ftyp/;

/** Types by extension: those that pages save, and those that people only pick, which `save` is spared. */
export function knownTypes(): Record<string, string> {
  return {
    ...TYPES,
    tsv: 'text/tab-separated-values',
    md: 'text/markdown',
    htm: 'text/html',
    css: 'text/css',
    js: 'text/javascript',
    mjs: 'text/javascript',
    odt: OPEN_DOCUMENT + 'text',
    ods: OPEN_DOCUMENT + 'spreadsheet',
    epub: 'application/epub+zip',
    jfif: 'image/jpeg',
    bmp: 'image/bmp',
    tif: 'image/tiff',
    tiff: 'image/tiff',
    ico: 'image/x-icon',
    avif: 'image/avif',
    heic: 'image/heic',
    heif: 'image/heic',
    m4a: 'audio/mp4',
    ogg: 'audio/ogg',
    oga: 'audio/ogg',
    opus: 'audio/ogg',
    flac: 'audio/flac',
    m4v: 'video/mp4',
    mov: 'video/quicktime',
    gz: 'application/gzip',
    tgz: 'application/gzip',
    '7z': 'application/x-7z-compressed',
    rar: 'application/vnd.rar',
    wasm: 'application/wasm',
    exe: 'application/x-msdownload',
    dll: 'application/x-msdownload',
  };
}

/**
 * How the files of a type start, with one character a byte. The first that matches names the content,
 * so a container precedes what is built on it. None may match text by chance: `BM` alone would make a
 * bitmap of a table of `BMI`. `.doc` and `.xls` have none, since they often hold HTML, RTF or CSV.
 */
export function builtInSignatures(): [type: string, signature: RegExp][] {
  return [
    ['image/png', /^\x89PNG\r\n\x1a\n/],
    ['image/jpeg', /^\xff\xd8\xff/],
    ['image/gif', /^GIF8[79]a/],
    ['image/webp', /^RIFF[^]{4}WEBP/],
    ['image/bmp', /^BM[^]{4}\0\0\0\0/],
    ['image/tiff', /^(II[*+]\0|MM\0[*+])/],
    ['image/x-icon', /^\0\0\x01\0[^f]/],
    ['image/avif', /^\0[^]{3}ftyp([^]{4}){0,6}avi[fs]/],
    ['image/heic', /^\0[^]{3}ftyp(he[iv].|m[is]f1)/],
    ['audio/mp4', /^\0[^]{3}ftypM4A/],
    ['video/quicktime', /^\0[^]{3}(ftypqt|moov|mdat|wide|free)/],
    ['video/mp4', MP4],
    ['video/webm', /^\x1aE\xdf\xa3/],
    ['audio/mpeg', /^(ID3[\x02-\x04]|\xff[\xe2\xe3\xf2\xf3\xfa\xfb])/],
    ['audio/wav', /^(RIF[FX]|RF64|BW64)[^]{4}WAVE/],
    ['audio/ogg', /^OggS\0/],
    ['audio/flac', /^fLaC[\0\x80]/],
    ['application/pdf', /^[\s\xef\xbb\xbf]*%PDF/],
    ['application/zip', ZIP],
    ['application/gzip', /^\x1f\x8b/],
    ['application/x-7z-compressed', /^7z\xbc\xaf/],
    ['application/vnd.rar', /^Rar!\x1a/],
    ['application/wasm', /^\0asm/],
    ['application/x-msdownload', /^MZ[^][\0\x01]/],
    ['application/x-elf', /^\x7fELF/],
    ['application/x-mach-binary', /^([\xce\xcf]\xfa\xed\xfe|\xca\xfe\xba\xbe\0\0\0[\x01-\x09])/],
    [OFFICE + 'wordprocessingml.document', ZIP],
    [OFFICE + 'spreadsheetml.sheet', ZIP],
    [OFFICE + 'presentationml.presentation', ZIP],
    [OPEN_DOCUMENT + 'text', ZIP],
    [OPEN_DOCUMENT + 'spreadsheet', ZIP],
    ['application/epub+zip', ZIP],
    // Recorders are loose with the brands of MP4.
    ['audio/mp4', MP4],
    ['video/quicktime', MP4],
  ];
}
