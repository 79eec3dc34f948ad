import type * as Blobwright from 'blobwright';

/** What a case asks of the engine. Where one is not met, the case is skipped with the reason. */
export type Need =
  /** A DOM: not a worker, Node or Deno. */
  | 'document'
  /** A dedicated worker: the case runs nowhere else. */
  | 'worker'
  /** The host can see the files that the engine downloads. */
  | 'downloads'
  /** The host can put real files into an `<input type=file>`. */
  | 'uploads'
  /** The host can click as a person does. */
  | 'trusted-click'
  /** Typed arrays, which IE 9 lacks. */
  | 'typed-arrays'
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

/** How the host answers requests for a URL that a case asked for. */
export interface Route {
  /** How the URL ends, such as `r%C3%A9.pdf?x=1`. */
  path?: string;
  status?: number;
  /** Each character of a value is sent as one byte. */
  headers?: Record<string, string>;
  /** Text is sent as UTF-8. */
  body?: string | number[];
  /** Announce the whole length, then cut the connection after this many bytes. */
  cutAfter?: number;
  /** Serve from another loopback origin, which allows CORS and exposes no header. */
  crossOrigin?: boolean;
}

export interface ReceivedRequest {
  method: string;
  headers: Record<string, string>;
  body: number[];
}

/** What only the host can see or do. */
export interface Host {
  /** Waits for `count` more whole files in the download folder, and takes them, sorted by name. */
  downloads(count: number): Promise<DiskFile[]>;
  /** Writes the files to disk and picks them in the input, which must be in the document. */
  upload(input: HTMLInputElement, files: DiskFile[]): Promise<void>;
  /** Rewrites a file of the last `upload` on disk, with a later time of modification. */
  changeFile(file: DiskFile): Promise<void>;
  /** Clicks an element of the document as a person does. */
  click(element: Element): Promise<void>;
  /** Resolves to a fresh URL that answers as told. */
  route(route: Route): Promise<string>;
  /** The requests that a route's URL has had, preflights aside. */
  requests(url: string): Promise<ReceivedRequest[]>;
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
  host: Host;
  /** Compares arrays, typed arrays and plain objects by content, and all else by identity. */
  equal(actual: unknown, expected: unknown, what?: string): void;
  ok(value: unknown, what: string): void;
  /** Checks that `action` throws an error of that name, and returns it. */
  throws(action: () => unknown, name: string, what?: string): Error;
  /** Checks that `promise` rejects with an error of that name, and resolves to it. */
  rejects(promise: PromiseLike<unknown>, name: string, what?: string): Promise<Error>;
  /** Ends the case as skipped. */
  skip(reason: string): never;
  /** Runs after the case, however it ends. */
  cleanUp(action: () => void): void;
}

export type CaseBody = (t: CaseContext) => void | Promise<void>;

export interface Case extends CaseOptions {
  /** A feature's or adapter's id, a slash, and the behaviour: `blob.slice/rounds-half-to-even`. */
  id: string;
  body: CaseBody;
}
