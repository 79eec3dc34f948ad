import type * as Blobwright from 'blobwright';

/** What the engine has before any polyfill loads. */
export type EngineNeed =
  /** A DOM: not a worker, Node or Deno. */
  | 'document'
  | 'no-document'
  /** Typed arrays, which IE 9 lacks. */
  | 'typed-arrays'
  /** It lays out, draws and loads images, as a simulated DOM does not. */
  | 'rendering'
  | 'offscreen-canvas'
  | 'image-bitmap'
  | 'media-source'
  /** A canvas gives a MediaStream. */
  | 'media-stream'
  /** A script can make and fill a DataTransfer. */
  | 'data-transfer'
  /** `new URL()`. */
  | 'url-parser'
  | 'xhr'
  /** XMLHttpRequest has `response` and `responseType`. */
  | 'xhr-response'
  | 'form-data'
  /** A FormData has `get` and `set`. */
  | 'form-entries'
  | 'fetch'
  /** A Response takes a ReadableStream that a script made. */
  | 'response-streams'
  | 'writable-streams'
  | 'beacon'
  | 'message-channel'
  | 'structured-clone'
  | 'indexed-db'
  /** The case can call `new Worker()`. */
  | 'start-workers';

/** What a case asks of the engine. Where one is not met, the case is skipped with the reason. */
export type Need =
  | EngineNeed
  /** A dedicated worker: the case runs nowhere else. */
  | 'worker'
  /** The host can see the files that the engine downloads. */
  | 'downloads'
  /** The host can put real files into an `<input type=file>`. */
  | 'uploads'
  /** The host can drop real files and folders, and pick a folder. */
  | 'drops'
  /** The host can click as a person does. */
  | 'trusted-click'
  /** The global `blobwright`, which a native run lacks. */
  | 'blobwright';

export interface CaseOptions {
  /** A link to the standard. */
  spec?: string;
  needs?: Need[];
  /** Run in a page that, when polyfilled, has `blobwright-retired.js` too. */
  retired?: boolean;
  /** Run once more in a dedicated worker, as `<id>@worker`. */
  alsoInWorker?: boolean;
  /** Run in a page of its own, which the case may leave in any state. */
  isolated?: boolean;
  /** Milliseconds until the case counts as hung. */
  timeout?: number;
}

/** A file as it is on disk. Bytes are plain arrays, which every engine has. */
export interface DiskFile {
  name: string;
  bytes: number[];
}

/** Text as UTF-8, bytes, or either of them repeated to fill `size` bytes, which the host makes. */
export type Content = string | number[] | { repeat: string | number[]; size: number };

/** A file for the host to write. */
export interface FileToWrite {
  /** For a drop or a `webkitdirectory` input it may name folders too: `trip/a.txt`. */
  name: string;
  bytes: Content;
  /** Milliseconds since 1970. */
  lastModified?: number;
}

/** What stands for bytes that are too many to send to the page. */
export interface Digest {
  size: number;
  /** In lower-case hexadecimal. */
  sha256: string;
}

/** How the host answers requests for a URL that a case asked for. */
export interface Route {
  /** How the URL ends, such as `r%C3%A9.pdf?x=1`. */
  path?: string;
  status?: number;
  /** Each character of a value is sent as one byte. */
  headers?: Record<string, string>;
  body?: Content;
  /** Announce the whole length, then cut the connection after this many bytes. */
  cutAfter?: number;
  /** Serve from another loopback origin, which allows CORS and exposes no header. */
  crossOrigin?: boolean;
  /** Also take a WebSocket, and send each of its messages back. */
  echo?: boolean;
}

export interface ReceivedRequest<Body = number[]> {
  method: string;
  headers: Record<string, string>;
  body: Body;
}

export interface DownloadOptions {
  /** How many milliseconds may pass with no sign of a download: 5,000 by default. */
  timeout?: number;
}

/** What only the host can see or do. */
export interface Host {
  /** Waits for `count` more whole files, and takes them, sorted by name. One more fails the case. */
  downloads(
    count: number,
    options?: DownloadOptions & { text?: false; hash?: false },
  ): Promise<DiskFile[]>;
  /** The same for files in UTF-8. A byte-order mark stays in the text, as U+FEFF. */
  downloads(
    count: number,
    options: DownloadOptions & { text: true },
  ): Promise<{ name: string; text: string }[]>;
  /** The same for files of any size. */
  downloads(
    count: number,
    options: DownloadOptions & { hash: true },
  ): Promise<({ name: string } & Digest)[]>;
  /** What a download or a request with that content gives under `hash: true`. */
  hash(content: Content): Promise<Digest>;
  /** Writes the files to disk and picks them in the input, which must be in the document. */
  upload(input: HTMLInputElement, files: FileToWrite[]): Promise<void>;
  /** Writes the files to disk and drops them on an element, as from the desktop. */
  drop(element: Element, files: FileToWrite[]): Promise<void>;
  /** Rewrites a file of the last `upload` on disk, with a later time of modification. */
  changeFile(file: FileToWrite): Promise<void>;
  /** Clicks an element of the document as a person does. */
  click(element: Element): Promise<void>;
  /** Resolves to a fresh URL that answers as told. */
  route(route: Route): Promise<string>;
  /** The requests that a route's URL has had, preflights aside. */
  requests(url: string): Promise<ReceivedRequest[]>;
  requests(url: string, options: { hash: true }): Promise<ReceivedRequest<Digest>[]>;
}

/** What a case checks with. A case that checks nothing fails. */
export interface CaseContext {
  /** The global object, with whatever it has. */
  scope: typeof globalThis;
  /** The global `blobwright`, for cases that need it. */
  blobwright: typeof Blobwright;
  /** The name of the engine, and of the profile that it emulates, if any. */
  engine: string;
  profile: string | null;
  /** `--seed` and `--runs`, if given, for a case that generates its input. */
  seed?: number;
  runs?: number;
  host: Host;
  /** Compares arrays, typed arrays and plain objects by content, and all else by identity. */
  equal(actual: unknown, expected: unknown, what?: string): void;
  ok(value: unknown, what: string): void;
  /** Checks that `action` throws an error of that name, and returns it. */
  throws(action: () => unknown, name: string, what?: string): Error;
  /** Checks that `promise` rejects with an error of that name, and resolves to it. */
  rejects(promise: PromiseLike<unknown>, name: string, what?: string): Promise<Error>;
  /** Ends the case as skipped. Never let that depend on the code under test: prefer `needs`. */
  skip(reason: string): never;
  /** Runs after the case, however it ends. A promise that it returns is awaited. */
  cleanUp(action: () => unknown): void;
}

export type CaseBody = (t: CaseContext) => void | Promise<void>;

export interface Case extends CaseOptions {
  /** A feature's or adapter's id, a slash, and the behaviour: `blob.slice/rounds-half-to-even`. */
  id: string;
  body: CaseBody;
}
