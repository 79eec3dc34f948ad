import type { Eventually } from '../common/eventually.ts';
import type { SaveOptions, SaveVia } from '../common/types.ts';

/** A way to start a browser download. It works without Promise, so that `saveAs` can use it. */
export interface DownloadRoute {
  via: SaveVia;
  /** Throws if the file cannot go this way, and calls `fail` if it finds that out later. */
  send(blob: Blob, name: string, fail: (error: unknown) => void): void;
  /**
   * Starts the download beside those in the host's queue, and returns false if it cannot.
   * It calls `onRefusal` if the file turns out to need a turn in the queue after all.
   */
  skipQueue?(blob: Blob, name: string, onRefusal: () => void): boolean;
}

/** A DownloadRoute that only some browsers have. */
export interface BrowserDownload extends DownloadRoute {
  isAvailable(): unknown;
}

/** A way for a whole file to reach the user. */
export interface Route<Content = Blob> {
  /** By default, that of the host's download route. */
  via?: SaveVia;
  /** It takes a string and not a Blob, for IE 9. */
  takesText?: true;
  /** Truthy if this save can use it. */
  isAvailable(options: SaveOptions, host: RouteHost): unknown;
  /** Throws or rejects if the file cannot go this way. */
  send(content: Content, name: string, options: SaveOptions, host: RouteHost): unknown;
}

/** What this stage needs from the host. */
export interface RouteHost {
  /** Best first. If one fails, the next available one gets the file. */
  routes: Route<Blob | string>[];
  downloadRoute(): DownloadRoute | undefined;
  /** Runs a job that starts one download, as soon as the host can take another. */
  enqueue(job: () => void): void;
  /** Waits until the download that has just started no longer needs the page. */
  handover(blob?: Blob): Eventually<void>;
}
