import { platformError } from '../../platform/errors.ts';

/** A DOMException with a message in our usual form. */
export function cannotSave(why: string, name = 'NotSupportedError'): Error {
  return platformError(name, 'Cannot save: ' + why);
}

export function noDownloads(): Error {
  return cannotSave('there are no downloads here; use a page, or save() with `fallback`');
}

export function fileChanged(): Error {
  return cannotSave('a file has changed since it was picked; pick it again', 'NotReadableError');
}

/** What `download` and `save` reject with when a response does not hold a file. */
export interface HttpError extends Error {
  name: 'HttpError';
  status: number;
  /** The response as text. */
  body: string;
}

/** Whether a response with this status holds a file. 204 and 205 have no body. */
export function isFileStatus(status: number): boolean {
  return status >= 200 && status < 300 && status !== 204 && status !== 205;
}

export function httpError(url: string, status: number, body: string): HttpError {
  const why = status
    ? `the server answered with status ${status}, and no file`
    : "the answer is hidden from the page; fetch it with CORS and follow redirects, or use download() with `mode: 'browser'`";
  const error = new Error(`Cannot download ${url || 'the file'}: ${why}`);
  return Object.assign(error, { name: 'HttpError' as const, status, body });
}

/** A rejection handler for clean-up and optional steps, whose errors must not hide the real one. */
export const ignore = (): undefined => undefined;
