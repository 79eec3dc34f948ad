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

/** Gives an error the `code` that its name had as a FileError, if it had one. */
export function withFileErrorCode<T extends Error>(error: T): T {
  const code = fileErrorCode(String(error.name));
  // Programs also compare `error.code` with `error.NOT_FOUND_ERR`, which DOMException gives as 8.
  return code ? withAttributes(error, { ...FILE_ERROR_CODES, code }) : error;
}

/** An error with today's name and the code of 2012. */
export function fileError(scope: Scope, name: string, message: string): Error {
  return withFileErrorCode(platformError(name, message, scope));
}
