import type { TaskOptions } from '../../platform/task.ts';
import type { DialogOptions } from '../../read/pick/dialog-options.ts';

/** A piece of a streamed file. A string is text. */
export type SaveChunk = string | ArrayBuffer | ArrayBufferView | Blob;

/** What can be saved. A string is always text, never a URL. */
export type SaveData =
  | SaveChunk
  | HTMLCanvasElement
  | OffscreenCanvas
  | Response
  | ReadableStream<SaveChunk>
  | AsyncIterable<SaveChunk>;

/** The options of `save`, and of the functions built on it. */
export interface SaveOptions extends TaskOptions {
  /** The media type. Default: the Blob's own, else the one of the name's extension. */
  type?: string;
  /** Start the file with a byte order mark, unless it has one. */
  bom?: boolean;
  /** How text is written: `utf-8` (the default), `utf-16le`, `utf-16be` or a code page. */
  encoding?: string;
  /** Let the user choose where to save, where `showSaveFilePicker` works. An object configures the dialog. */
  picker?: boolean | DialogOptions;
  /** Write to this file, with no dialog. Permission is asked for if needed. */
  handle?: FileSystemFileHandle;
  /** Write the bytes to this stream, and close it. A failure aborts it. */
  to?: WritableStream<Uint8Array<ArrayBuffer>>;
  /** Called with the file when the browser cannot save it, as in a WebView or a worker. */
  fallback?: (blob: Blob, name: string) => unknown;
  /** The URL of `blobwright-sw.js`, for large streams where there is no private file system. */
  serviceWorker?: string | URL;
  /** With `serviceWorker`, start the download at the first chunk. A failure may leave a short file. */
  live?: boolean;
  /** How many bytes of a stream may be kept in memory if no other store is available. Default: 512 MiB. */
  bufferLimit?: number;
}

/** The route that a file took. */
export type SaveVia =
  | 'anchor'
  | 'browser'
  | 'execCommand'
  | 'fallback'
  | 'handle'
  | 'msSaveBlob'
  | 'octet-stream'
  | 'picker'
  | 'service-worker'
  | 'share'
  | 'stream';

/** How a save ended. */
export interface SaveResult {
  /** The name that was asked of the browser, or that the user chose in the picker. */
  name: string;
  /** `saved` if the file is known to be written; `started` if the browser or the app has taken over. */
  status: 'saved' | 'started';
  via: SaveVia;
  /** The file that was written, after `picker` or `handle`. Pass it as `handle` to save there again. */
  handle?: FileSystemFileHandle;
}

/** Moves the position of the next write, or sets the file's size, as the File System standard does. */
export type Edit = { type: 'seek'; position: number } | { type: 'truncate'; size: number };

/** What a store does to its file: it writes bytes at the position, or applies an Edit. */
export type Change = Uint8Array<ArrayBuffer> | Edit;

/** The bytes of a stream. Each result is only valid until the next read. */
export interface ByteReader {
  /** The next bytes (possibly empty), or undefined at the end. */
  read(): Promise<Uint8Array | undefined>;
  cancel(reason: unknown): unknown;
  /** How many bytes are expected, if that is known. */
  size?: number;
  /** The byte order mark to put first, unless the bytes start with one. */
  mark?: Uint8Array<ArrayBuffer>;
}

/** The output of the source stage. The content is a string only in IE 9, which has no Blob. */
export interface Source {
  name: string;
  /** The name before it was made safe. */
  wanted: string;
  type?: string;
  content: Blob | string | ByteReader;
}

/** A complete file that has yet to reach the user. */
export interface WholeFile<Content = Blob | string> {
  name: string;
  content: Content;
  /** Lets the store clean up. `via` is the route that took the file; undefined if none did. */
  release?(via?: SaveVia): unknown;
}

/** The output of the store stage: a file for the routes, or a result if the store delivered it itself. */
export type Stored = WholeFile | SaveResult;

export const started = (name: string, via: SaveVia): SaveResult => ({
  name,
  status: 'started',
  via,
});
