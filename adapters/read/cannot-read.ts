import { platformError } from '../platform/errors.ts';

/** How a message calls a Blob: by its name, if it has one. */
export function nameOf(blob: Blob): string {
  const { name } = blob as Partial<File>;
  return name ? JSON.stringify(name) : 'the Blob';
}

export function cannotRead(blob: Blob, errorName: string, why: string): Error {
  return platformError(errorName, `Cannot read ${nameOf(blob)}: ${why}`);
}

/** One name for what engines call NotReadableError, NotFoundError, AbortError or a mere code. */
export function unreadable(blob: Blob, cause?: unknown): Error {
  const { name, code } = Object(cause) as Partial<DOMException>;
  const detail = cause ? ` (${name || code})` : '';
  const why = `it was changed or removed, or is locked or too large${detail}; pick it again`;
  return cannotRead(blob, 'NotReadableError', why);
}

/** The longest string of V8, 24 short of 512 Mi. It holds everywhere, so that engines agree. */
export const LONGEST_STRING = 0x1fffffe8;

export function tooLongForString(blob: Blob): Error {
  const why = 'it is too long for one string; use readLines or readBytes';
  return cannotRead(blob, 'NotReadableError', why);
}
