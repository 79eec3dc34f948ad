import { fileErrorCode } from './codes.ts';

/**
 * The start of each message that Chromium uses for file errors. differential.browser.test.ts checks
 * them against the real browser.
 */
const MESSAGE_PREFIXES = [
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

/** Chromium's file errors are plain DOMExceptions, so only the message identifies them. */
export function isChromiumFileError({ name, message }: Error): boolean {
  return !!fileErrorCode(name) && MESSAGE_PREFIXES.some((prefix) => message.indexOf(prefix) === 0);
}
