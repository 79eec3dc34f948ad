import { defineConstants } from '../constants.ts';
import { FILE_ERROR_CODES, fileErrorCode } from '../errors/codes.ts';

/** Why a read of a stream failed. Its constants are those of FileError. */
export class StreamError {
  name: string;
  message: string;
  code: number;

  constructor(name: string, message: string) {
    this.name = fileErrorCode(String(name)) ? name : 'NotReadableError';
    this.message = message;
    this.code = fileErrorCode(this.name)!;
  }
}

defineConstants(StreamError, FILE_ERROR_CODES);
