/* eslint-disable no-control-regex -- Signatures are bytes. */

export const ZIP = /^PK(\x03\x04|\x05\x06|\x07\x08)/;

/** The compound file of Office before 2007. It also wraps a newer file that has a password. */
export const OLE = /^\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1/;

export const MATROSKA = /^\x1aE\xdf\xa3/;
export const OGG = /^OggS\0/;

/**
 * How the files of a type start, with one character per byte. The first match names the content, so
 * a format comes before its container. None may match text by chance: `BM` alone would take a table
 * that starts with `BMI` for a bitmap.
 */
export const SIGNATURES: [type: string, signature: RegExp][] = [
  ['image/png', /^\x89PNG\r\n\x1a\n/],
  ['image/jpeg', /^\xff\xd8\xff/],
  ['image/gif', /^GIF8[79]a/],
  ['image/webp', /^RIFF[^]{4}WEBP/],
  ['image/bmp', /^BM[^]{4}\0\0\0\0/],
  ['image/tiff', /^(II[*+]\0|MM\0[*+])/],
  ['image/x-icon', /^\0\0\x01\0[^f]/],
  ['image/avif', /^\0[^]{3}ftyp([^]{4}){0,6}avi[fs]/],
  ['image/heic', /^\0[^]{3}ftyp(he[iv].|m[is]f1)/],
  ['image/x-canon-cr3', /^\0[^]{3}ftypcrx /],
  ['audio/mp4', /^\0[^]{3}ftypM4A/],
  ['video/quicktime', /^\0[^]{3}(ftypqt|moov|mdat|wide|free)/],
  ['video/mp4', /^\0[^]{3}ftyp/],
  ['video/x-matroska', /^\x1aE\xdf\xa3[^]*B\x82[^]{1,8}matroska/],
  ['video/webm', MATROSKA],
  ['video/x-msvideo', /^RIFF[^]{4}AVI /],
  ['video/mp2t', /^([^]{4})?G@[\0\x11]/],
  ['video/ogg', /^OggS\0[^]{23}\x80theora/],
  ['audio/ogg', OGG],
  ['audio/mpeg', /^(ID3[\x02-\x04]|\xff[\xe2\xe3\xf2\xf3\xfa\xfb])/],
  ['audio/wav', /^(RIF[FX]|RF64|BW64)[^]{4}WAVE/],
  ['audio/flac', /^fLaC[\0\x80]/],
  ['application/pdf', /^[\s\xef\xbb\xbf]*%PDF/],
  ['application/zip', ZIP],
  ['application/x-ole-storage', OLE],
  ['application/gzip', /^\x1f\x8b/],
  ['application/x-7z-compressed', /^7z\xbc\xaf/],
  ['application/vnd.rar', /^Rar!\x1a/],
  ['application/wasm', /^\0asm/],
  ['application/x-msdownload', /^MZ[^][\0\x01]/],
  ['application/x-elf', /^\x7fELF/],
  ['application/x-mach-binary', /^([\xce\xcf]\xfa\xed\xfe|\xca\xfe\xba\xbe\0\0\0[\x01-\x09])/],
];
