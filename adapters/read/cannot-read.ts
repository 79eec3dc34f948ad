import { platformError } from '../platform/errors.ts';

/** How error messages refer to a Blob: by its quoted name, if it has one. */
export function nameOf(blob: Blob): string {
  const { name } = blob as Partial<File>;
  return name ? JSON.stringify(name) : 'the Blob';
}

export function cannotRead(blob: Blob, errorName: string, why: string): Error {
  return platformError(errorName, `Cannot read ${nameOf(blob)}: ${why}`);
}

/** Always a NotReadableError. Engines also use NotFoundError, AbortError or just a numeric code. */
export function unreadable(blob: Blob, cause?: unknown): Error {
  const { name, code } = Object(cause) as Partial<DOMException>;
  const detail = cause ? ` (${name || code})` : '';
  const why = `it was changed or removed, or is locked or too large${detail}; pick it again`;
  return cannotRead(blob, 'NotReadableError', why);
}

/** V8's maximum string length, 2 ** 29 - 24. We apply it everywhere, so that engines behave alike. */
export const LONGEST_STRING = 0x1fffffe8;

export function tooLongForString(blob: Blob): Error {
  const why = 'it is too long for one string; use readLines or readBytes';
  return cannotRead(blob, 'NotReadableError', why);
}
