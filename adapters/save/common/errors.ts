import { platformError } from '../../platform/errors.ts';

/** The error of a save that failed, in the form that all of ours have. */
export function cannotSave(why: string, name = 'NotSupportedError'): Error {
  return platformError(name, 'Cannot save: ' + why);
}

/** What `download` and `save` reject with when the server's answer is no file. */
export interface HttpError extends Error {
  name: 'HttpError';
  status: number;
  /** The response as text. */
  body: string;
}

/** Whether an answer with this status holds a file. 204 and 205 say that there is none. */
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
