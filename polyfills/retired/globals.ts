// Only the `retired` entry imports this file, and the root tsconfig.json excludes both, so that no
// other source file can use a retired global by accident.
import type * as Retired from './types.ts';

type Callback<T> = ((value: T) => void) | null;

declare global {
  var BlobBuilder: new () => Retired.BlobBuilder;
  var WebKitBlobBuilder: typeof BlobBuilder;
  var MozBlobBuilder: typeof BlobBuilder;
  var MSBlobBuilder: typeof BlobBuilder;

  interface Blob {
    webkitSlice(start?: number, end?: number, type?: string): Blob;
    mozSlice(start?: number, end?: number, type?: string): Blob;
  }

  interface File {
    readonly fileName: string;
    readonly fileSize: number;
    readonly lastModifiedDate: Date;
  }

  interface HTMLCanvasElement {
    mozGetAsFile(name: string, type?: string): File;
    msToBlob(): Blob;
  }

  interface Navigator {
    msSaveBlob(blob: Blob, name?: string): boolean;
    msSaveOrOpenBlob(blob: Blob, name?: string): boolean;
    readonly webkitTemporaryStorage: Retired.StorageQuota;
    readonly webkitPersistentStorage: Retired.StorageQuota;
  }

  function saveAs(data: Blob, name?: string): Retired.FileSaver;
  function saveAs(
    data: Blob | string,
    name?: string,
    options?: { autoBom?: boolean } | boolean,
  ): void;

  var FileError: Retired.FileErrorCodes;
  var MSStreamError: Retired.FileErrorCodes &
    (new (name: string, message: string) => Retired.FileError);
  var MSStreamReader: (new () => Retired.MSStreamReader) &
    Pick<Retired.MSStreamReader, 'EMPTY' | 'LOADING' | 'DONE'>;

  var webkitStorageInfo: Retired.StorageInfo;
  var TEMPORARY: 0;
  var PERSISTENT: 1;
  var requestFileSystem: (
    type: number,
    size: number,
    onSuccess: Callback<Retired.SandboxedFileSystem>,
    onError?: Callback<Retired.FileError>,
  ) => void;
  var resolveLocalFileSystemURL: (
    url: string,
    onSuccess: Callback<Retired.Entry>,
    onError?: Callback<Retired.FileError>,
  ) => void;
  var webkitRequestFileSystem: typeof requestFileSystem;
  var webkitResolveLocalFileSystemURL: typeof resolveLocalFileSystemURL;
}
