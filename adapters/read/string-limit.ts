import { cannotRead } from './cannot-read.ts';

/** The longest string of V8, 24 short of 512 Mi. It holds everywhere, so that engines agree. */
export const LONGEST_STRING = 0x1fffffe8;

export function tooLongForString(blob: Blob): Error {
  const why = 'it is too long for one string; use readLines or readBytes';
  return cannotRead(blob, 'NotReadableError', why);
}
