import type { TaskOptions } from '../platform/task.ts';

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

/** The options of `save`, and of all that build on it. */
export interface SaveOptions extends TaskOptions {
  /** The media type. Default: the Blob's own, else the one of the name's extension. */
  type?: string;
  /** Start the file with a byte order mark, unless it has one. */
  bom?: boolean;
  /** How text is written: `utf-8` (the default), `utf-16le`, `utf-16be` or a single-byte code page. */
  encoding?: string;
  /** Let the user choose the place, where `showSaveFilePicker` works. */
  picker?: boolean;
  /** Takes the file where the browser cannot save it, as in a WebView or a worker. */
  fallback?: (blob: Blob, name: string) => unknown;
  /** The URL of `blobwright-sw.js`, for large streams where there is no private file system. */
  serviceWorker?: string | URL;
  /** The most bytes of a stream to hold in memory where it has nowhere else to go. Default: 512 MiB. */
  bufferLimit?: number;
}

/** The route that a file took. */
export type SaveVia =
  | 'anchor'
  | 'browser'
  | 'execCommand'
  | 'fallback'
  | 'msSaveBlob'
  | 'octet-stream'
  | 'picker'
  | 'service-worker'
  | 'share';

/** How a save ended. */
export interface SaveResult {
  /** The name that was asked of the browser, or that the user chose in the picker. */
  name: string;
  /** `saved` if the file is known to be on disk; `started` if the browser or the app has taken over. */
  status: 'saved' | 'started';
  via: SaveVia;
}

/** Where a streamed file goes. The bytes given to `write` may be reused once it has resolved. */
export interface Sink<Chunk = Uint8Array<ArrayBuffer>> {
  write(chunk: Chunk): Promise<unknown>;
  close(): Promise<SaveResult>;
  /** Leaves nothing behind. It never rejects. */
  abort(): Promise<unknown> | undefined;
}
