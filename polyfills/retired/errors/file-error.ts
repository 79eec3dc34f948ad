import { unlessPolyfill } from '../../../adapters/platform/marks.ts';
import type { Scope } from '../../../adapters/platform/scope.ts';
import { vendorFileSystem } from '../../../adapters/platform/vendor.ts';
import type { Feature, Patcher } from '../../feature.ts';
import { defineConstants } from '../constants.ts';
import { addCodesToFileSystemErrors } from './chromium-file-system.ts';
import { FILE_ERROR_CODES, fileError, withFileErrorCode } from './codes.ts';

type Getter<T> = ((this: T) => unknown) & { givesFileErrorCodes?: true };

function getterOf<T extends object>(prototype: T, key: string): Getter<T> | undefined {
  return Object.getOwnPropertyDescriptor(prototype, key)?.get;
}

function addCodesToReaderErrors(scope: Scope, patch: Patcher): void {
  const { prototype } = scope.FileReader;
  const underlying = getterOf(prototype, 'error');
  if (!underlying) return;
  // Today `error` stays null after `abort()`, but old `onabort` handlers read `error.code`.
  // https://w3c.github.io/FileAPI/#dfn-abort
  const aborted = fileError(scope, 'AbortError', 'Cannot read: abort() was called');
  const error: Getter<FileReader> = function () {
    const failure = underlying.call(this) as Error | null;
    if (failure) return withFileErrorCode(failure);
    return this.readyState === this.DONE && this.result === null ? aborted : null;
  };
  error.givesFileErrorCodes = true;
  patch.accessor(prototype, 'error', error);
}

/** `FileError`, and its codes on the errors of FileReader and of the file system. */
export const fileErrors: Feature = {
  id: 'retired.file-error',
  probe(scope) {
    const { FileError, FileReader } = scope as Scope & { FileError?: object };
    if (!FileError || !FileReader) return FileError;
    const getter = getterOf(FileReader.prototype, 'error');
    const isAllNative = unlessPolyfill(FileError) && unlessPolyfill(FileReader);
    return isAllNative || !getter || getter.givesFileErrorCodes;
  },
  requires: () => true,
  install(scope, patch) {
    if (!('FileError' in scope)) {
      const FileError = function FileError(): never {
        throw new TypeError('Cannot construct a FileError: only the engine can');
      };
      defineConstants(FileError, FILE_ERROR_CODES);
      patch.define(scope, 'FileError', FileError);
    }
    if (scope.FileReader) addCodesToReaderErrors(scope, patch);
    if (vendorFileSystem(scope)) addCodesToFileSystemErrors(scope, patch);
  },
};
