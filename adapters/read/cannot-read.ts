import { platformError } from '../platform/errors.ts';

/** What `readText`, `readJSON`, `readLines` and `readBytes` take. */
export type ReadSource = Blob | Response | ReadableStream<ArrayBufferView | ArrayBuffer>;

/** How error messages refer to a source: by its quoted name or URL, if it has one. */
export function nameOf(source: ReadSource): string {
  const { url, name = url, slice } = source as Partial<File & Response>;
  return name ? JSON.stringify(name) : slice ? 'the Blob' : 'the stream';
}

export function cannotRead(source: ReadSource, errorName: string, why: string): Error {
  return platformError(errorName, `Cannot read ${nameOf(source)}: ${why}`);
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

export function tooLongForString(source: ReadSource): Error {
  const why = 'it is too long for one string; use readLines or readBytes';
  return cannotRead(source, 'NotReadableError', why);
}
