import { fileErrorCode } from './codes.ts';

/** How Chromium's fixed messages for file errors begin. The differential test holds them true. */
const OPENINGS = [
  'A requested file or directory could not be found',
  'A URI supplied to the API was malformed',
  'An attempt was made to create a file or directory',
  'An attempt was made to write to a file or directory',
  'An ongoing operation was aborted',
  'An operation that depends on state cached',
  'It was determined that certain files are unsafe',
  'The object can not be modified in this way',
  'The operation failed because it would cause the application to exceed',
  'The path supplied exists, but',
  'The requested file could not be read',
];

/** Only the message tells Chromium's file errors from other DOMExceptions of the same name. */
export function isChromiumFileError({ name, message }: Error): boolean {
  return !!fileErrorCode(name) && OPENINGS.some((opening) => message.indexOf(opening) === 0);
}
