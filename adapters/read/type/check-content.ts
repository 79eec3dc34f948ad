/* eslint-disable no-control-regex -- Signatures are bytes. */
import { MATROSKA, OGG, OLE, SIGNATURES, ZIP } from './signatures.ts';

/** How many bytes the rules below need. */
export const CHECKED_SIZE = 8192;

type Rule = [types: RegExp, content: RegExp];

/** Also fragments, and films from before `ftyp`. Only `mdat` can be too long to start with a zero. */
const ISO_MEDIA = /^(\0[^]{3}(ftyp|styp|sidx|moof|moov|free|skip|wide|pnot|uuid)|[^]{4}mdat)/;

/** Servers also send HTML, RTF and CSV as `.doc` or `.xls`, and Office opens them. */
const TEXT_TYPES =
  /^text|^message|(json|[/+]xml|yaml|toml|sql|subrip|msword|ms-excel|ms-powerpoint)$/;

/** No binary byte (https://mimesniff.spec.whatwg.org/#binary-data-byte), and no first line of a PDF. */
export const PLAIN_TEXT =
  /^(?![\s\xef\xbb\xbf]*%PDF-[\d.]+ ?([\r\n%]|$))[^\0-\x08\x0b\x0e-\x1a\x1c-\x1f]*$/;

/** How else a file of some types may start. These are too loose to tell which type it is. */
const OTHER_STARTS: Rule[] = [
  // Containers, with the types that they hold.
  [/[/+]zip$|opendocument|java-archive|android|kmz|3mf/, ZIP],
  [/officedocument|msword|ms-(word|excel|powerpoint)/, ZIP],
  [/officedocument|msword|ms-(word|excel|powerpoint|outlook)/, OLE],
  [/mp4|quicktime|3gpp/, ISO_MEDIA],
  [/heic/, /^\0[^]{3}ftyp([^]{4}){0,12}(hei.|m[is]f[12])/],
  [/webm|matroska/, MATROSKA],
  [/ogg/, OGG],
  [/flac/, /^OggS\0[^]{23}\x7fFLAC/],
  [/audio\/mpeg/, /^RIFF[^]{4}(RMP3|WAVEfmt [^]{4}\x55\0)/],

  // Layer II, or an APE tag.
  [/audio\/mpeg/, /^(\xff[\xf4\xf5\xfc\xfd]|APETAGEX)/],
  // Voice recorders on Android write bare AAC under this name.
  [/audio\/mp4/, /^\xff[\xf0\xf1\xf8\xf9]/],
  // An archive that was to be split, but fitted in one part.
  [/\/zip/, /^PK00PK/],
  // The reserved bytes are in use, or it is an OS/2 bitmap array.
  [/bmp/, /^(BM[^]{12}[\x0c-\x7c]\0\0\0|BA[^]{12}BM)/],
  [/icon|apng/, /^\x89PNG/],
  // Text whose first word happens to be a signature, such as "GIF89a".
  [TEXT_TYPES, PLAIN_TEXT],
];

/** What a file of some types may hold, as long as it does not start with a known signature. */
const WITHOUT_SIGNATURE: Rule[] = [
  [TEXT_TYPES, /^/],
  // A transport stream may be cut anywhere.
  [/mp2t/, /^/],
  // An executable jar starts with a shell script.
  [/java-archive/, /^#!/],
  [/pdf/, /^[^]{0,1023}%PDF/],
  // Padding, or the rest of a frame that was cut, and then three frames with the same header.
  [/audio\/mpeg/, /^\0+ID3|^(\0+|[^]{1,1440})(\xff[\xe2\xe3\xf2\xf3\xfa\xfb])([^]{22,1440}\2){2}/],
];

export function isProgram(type: string): boolean {
  return /^application\/x-(msdownload|elf|mach-binary)$/.test(type);
}

/** `image`, `media` for sound and film, which share their containers, or else undefined. */
export function mediumOf(type: string): string | undefined {
  return /^image\//.test(type) ? 'image' : /^(audio|video)\//.test(type) ? 'media' : undefined;
}

/**
 * Whether a file of a known type can start with `head`, which has one character per byte. `sniffed`
 * lists the built-in signatures that it matches.
 */
export function canStartWith(type: string, head: string, sniffed: string[]): boolean {
  if (sniffed.indexOf(type) >= 0) return true;
  if (sniffed.some(isProgram)) return false;

  const applies = ([types]: Rule): boolean => types.test(type);
  const matches = ([, content]: Rule): boolean => content.test(head);
  const starts = OTHER_STARTS.filter(applies);
  const unsigned = WITHOUT_SIGNATURE.filter(applies);
  if (starts.some(matches) || (!sniffed.length && unsigned.some(matches))) return true;
  if (starts.length || unsigned.length || SIGNATURES.some(([it]) => it === type)) return false;

  // We don't know how this type starts. A raw photo may well be a TIFF, but not a PDF.
  return !sniffed.length || !mediumOf(type) || mediumOf(type) === mediumOf(sniffed[0]!);
}
