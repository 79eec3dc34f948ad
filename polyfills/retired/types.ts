import type { FILE_ERROR_CODES } from './errors/codes.ts';

type Callback<T> = ((value: T) => void) | null;
type Handler<T> = ((this: T, event: ProgressEvent & { target: T }) => unknown) | null;

/** The constants of `FileError` and `MSStreamError`, which each such error has too. */
export type FileErrorCodes = typeof FILE_ERROR_CODES;

/**
 * An error with a standard `name` and a FileError `code`.
 *
 * @example
 * const isMissing = (error: FileError) => error.code === FileError.NOT_FOUND_ERR;
 */
export interface FileError extends Error, FileErrorCodes {
  readonly code: number;
}

/**
 * Collects the parts of a Blob.
 *
 * @example
 * const builder = new BlobBuilder();
 * builder.append('one\n', 'native');
 * const blob = builder.getBlob('text/plain');
 */
export interface BlobBuilder {
  append(data: BlobPart, endings?: EndingType): void;
  getBlob(type?: string): Blob;
}

/**
 * The states and events of a write.
 *
 * @example
 * saveAs(blob, 'notes.txt').onwriteend = () => console.log('handed to the browser');
 */
export interface FileSaver extends EventTarget {
  readonly INIT: 0;
  readonly WRITING: 1;
  readonly DONE: 2;
  readonly readyState: number;
  readonly error: FileError | null;
  onwritestart: Handler<this>;
  onprogress: Handler<this>;
  onwrite: Handler<this>;
  onabort: Handler<this>;
  onerror: Handler<this>;
  onwriteend: Handler<this>;
  abort(): void;
}

/**
 * Changes one file of the sandboxed file system.
 *
 * @example
 * writer.seek(writer.length);
 * writer.write(new Blob(['one more line\n']));
 */
export interface FileWriter extends FileSaver {
  readonly position: number;
  readonly length: number;
  write(data: Blob): void;
  seek(offset: number): void;
  truncate(length: number): void;
}

/**
 * One of an origin's two sandboxed file systems.
 *
 * @example
 * requestFileSystem(PERSISTENT, 0, ({ root }) => console.log(root.toURL()));
 */
export interface SandboxedFileSystem {
  readonly name: string;
  readonly root: DirectoryEntry;
}

interface EntryBase<Self> {
  readonly name: string;
  readonly fullPath: string;
  readonly filesystem: SandboxedFileSystem;
  getMetadata(
    onSuccess: Callback<{ modificationTime: Date; size: number }>,
    onError?: Callback<FileError>,
  ): void;
  getParent(onSuccess?: Callback<DirectoryEntry>, onError?: Callback<FileError>): void;
  moveTo: Transfer<Self>;
  copyTo: Transfer<Self>;
  remove(onSuccess: Callback<void>, onError?: Callback<FileError>): void;
  toURL(): string;
}

type Transfer<T> = (
  parent: DirectoryEntry,
  name?: string | null,
  onSuccess?: Callback<T>,
  onError?: Callback<FileError>,
) => void;

type Open<T> = (
  path: string,
  flags?: { create?: boolean; exclusive?: boolean } | null,
  onSuccess?: Callback<T>,
  onError?: Callback<FileError>,
) => void;

/**
 * The path of a file.
 *
 * @example
 * entry.file((file) => console.log(file.size));
 */
export interface FileEntry extends EntryBase<FileEntry> {
  readonly isFile: true;
  readonly isDirectory: false;
  file(onSuccess: Callback<File>, onError?: Callback<FileError>): void;
  createWriter(onSuccess: Callback<FileWriter>, onError?: Callback<FileError>): void;
}

/**
 * The path of a directory.
 *
 * @example
 * directory.getFile('log.txt', { create: true }, (entry) => console.log(entry.fullPath));
 */
export interface DirectoryEntry extends EntryBase<DirectoryEntry> {
  readonly isFile: false;
  readonly isDirectory: true;
  getFile: Open<FileEntry>;
  getDirectory: Open<DirectoryEntry>;
  createReader(): {
    readEntries(onSuccess: Callback<Entry[]>, onError?: Callback<FileError>): void;
  };
  removeRecursively(onSuccess: Callback<void>, onError?: Callback<FileError>): void;
}

/** A file or a directory: `isFile` tells which. */
export type Entry = FileEntry | DirectoryEntry;

/**
 * `navigator.webkitTemporaryStorage` and `webkitPersistentStorage`, which share one quota.
 *
 * @example
 * navigator.webkitPersistentStorage.requestQuota(1e6, (granted) => console.log(granted));
 */
export interface StorageQuota {
  queryUsageAndQuota(
    onSuccess?: ((usage: number, quota: number) => void) | null,
    onError?: Callback<FileError>,
  ): void;
  requestQuota(bytes: number, onSuccess?: Callback<number>, onError?: Callback<FileError>): void;
}

/**
 * `webkitStorageInfo`, whose methods take the type of the storage first.
 *
 * @example
 * webkitStorageInfo.requestQuota(PERSISTENT, 1e6, (granted) => console.log(granted));
 */
export interface StorageInfo {
  readonly TEMPORARY: 0;
  readonly PERSISTENT: 1;
  queryUsageAndQuota(type: number, ...rest: Parameters<StorageQuota['queryUsageAndQuota']>): void;
  requestQuota(type: number, ...rest: Parameters<StorageQuota['requestQuota']>): void;
}

/**
 * `URL` with the retired arguments, which no global declaration can add to its type.
 *
 * @example
 * video.src = (URL as RetiredURL).createObjectURL(stream);
 */
export type RetiredURL = typeof URL & {
  createObjectURL(source: Blob | MediaStream, options?: { oneTimeOnly?: boolean }): string;
};

/**
 * A FileReader for streams. `size` is the most bytes to read.
 *
 * @example
 * const reader = new MSStreamReader();
 * reader.onload = () => console.log(reader.result);
 * reader.readAsText(response.body, 'utf-8', 1024);
 */
export interface MSStreamReader extends EventTarget {
  readonly EMPTY: 0;
  readonly LOADING: 1;
  readonly DONE: 2;
  readonly readyState: number;
  readonly result: Blob | ArrayBuffer | string | null;
  readonly error: FileError | null;
  onloadstart: Handler<this>;
  onprogress: Handler<this>;
  onload: Handler<this>;
  onabort: Handler<this>;
  onerror: Handler<this>;
  onloadend: Handler<this>;
  readAsArrayBuffer(source: ReadableStream | Blob, size?: number): void;
  readAsBinaryString(source: ReadableStream | Blob, size?: number): void;
  readAsBlob(source: ReadableStream | Blob, size?: number): void;
  readAsDataURL(source: ReadableStream | Blob, size?: number): void;
  readAsText(source: ReadableStream | Blob, encoding?: string, size?: number): void;
  abort(): void;
}
