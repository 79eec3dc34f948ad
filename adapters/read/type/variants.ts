/* eslint-disable no-control-regex -- Signatures are bytes. */
import { OFFICE } from '../../save/names/media-types.ts';
import { ZIP } from './formats.ts';

/**
 * What else the usual programs of a format write and open. Too loose to tell a file's type, it only
 * bears out the type that a file claims.
 */
export interface Variant {
  /** Another start, which may be another format's signature. */
  start?: RegExp;
  /** The content after something in front of it. This counts only if the start shows no format. */
  later?: RegExp;
}

/** Enough for every variant. */
export const VARIANT_REACH = 8192;

/** Office's old container, in which it also wraps a newer file that has a password. */
const COMPOUND_FILE = /^\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1/;

/** Fragments, and films from before `ftyp`. Only a box of media is too long to start with a zero. */
const OTHER_BOX = /^(\0[^]{3}(styp|sidx|moof|moov|free|skip|wide|pnot|uuid)|[^]{4}mdat)/;

export function variantOf(type: string): Variant | undefined {
  switch (type) {
    case 'application/pdf':
      return { later: /^[^]{0,1023}%PDF/ };
    case 'application/zip': // What was to be split, but fitted in one part.
      return { start: /^PK00PK/ };
    case 'application/msword':
    case 'application/vnd.ms-excel':
      return { start: ZIP };
    case OFFICE + 'wordprocessingml.document':
    case OFFICE + 'spreadsheetml.sheet':
    case OFFICE + 'presentationml.presentation':
      return { start: COMPOUND_FILE };
    case 'image/bmp': // The reserved bytes are in use, or it is OS/2's list of bitmaps.
      return { start: /^(BM[^]{12}[\x0c-\x7c]\0\0\0|BA[^]{12}BM)/ };
    case 'image/x-icon':
      return { start: /^\x89PNG/ };
    case 'image/heic': // HEIF is a container, for AV1 too.
      return { start: /^\0[^]{3}ftyp([^]{4}){0,12}(hei.|m[is]f[12])/ };
    case 'video/mp4':
    case 'video/quicktime':
      return { start: OTHER_BOX };
    case 'audio/mp4': // Recorders on Android write bare AAC under this name.
      return { start: /^\xff[\xf0\xf1\xf8\xf9]/ };
    case 'audio/flac':
      return { start: /^OggS\0[^]{23}\x7fFLAC/ };
    case 'audio/mpeg':
      return {
        // Layer II, an APE tag, or MP3 in a RIFF container.
        start: /^(\xff[\xf4\xf5\xfc\xfd]|APETAGEX|RIFF[^]{4}(RMP3|WAVEfmt [^]{4}\x55\0))/,
        // Padding, or the rest of a frame that was cut, after which three frames start alike.
        later: /^\0+ID3|^(\0+|[^]{1,1440})(\xff[\xe2\xe3\xf2\xf3\xfa\xfb])([^]{22,1440}\2){2}/,
      };
  }
  return undefined;
}
