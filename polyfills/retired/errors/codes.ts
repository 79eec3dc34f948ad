import { platformError } from '../../../adapters/platform/errors.ts';
import type { Scope } from '../../../adapters/platform/scope.ts';
import { withAttributes } from '../../standard/webidl/interface.ts';

/** The constants of `FileError`. They differ from those of DOMException, which replaced it. */
export const FILE_ERROR_CODES = {
  NOT_FOUND_ERR: 1,
  SECURITY_ERR: 2,
  ABORT_ERR: 3,
  NOT_READABLE_ERR: 4,
  ENCODING_ERR: 5,
  NO_MODIFICATION_ALLOWED_ERR: 6,
  INVALID_STATE_ERR: 7,
  SYNTAX_ERR: 8,
  INVALID_MODIFICATION_ERR: 9,
  QUOTA_EXCEEDED_ERR: 10,
  TYPE_MISMATCH_ERR: 11,
  PATH_EXISTS_ERR: 12,
} as const;

/** The constant for an error's name: `NOT_FOUND_ERR` for NotFoundError. */
export function fileErrorCode(name: string): number | undefined {
  const constant = name.replace(/\B[A-Z]/g, '_$&').replace(/or$/, '');
  return (FILE_ERROR_CODES as Record<string, number>)[constant.toUpperCase()];
}

/** Sets `code` to the FileError constant for the error's name, if there is one. */
export function withFileErrorCode<T extends Error>(error: T): T {
  const code = fileErrorCode(String(error.name));
  // Override the constants too: old code compares with `error.NOT_FOUND_ERR`, which is 8 on a
  // DOMException and 1 on a FileError.
  return code ? withAttributes(error, { ...FILE_ERROR_CODES, code }) : error;
}

/** Creates an error with a standard `name` and the matching FileError `code`. */
export function fileError(scope: Scope, name: string, message: string): Error {
  return withFileErrorCode(platformError(name, message, scope));
}
