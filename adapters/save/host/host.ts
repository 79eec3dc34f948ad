import type { RouteHost } from '../route/route.ts';
import type { StoreHost } from '../store/store.ts';

/** The part of a host that `saveAs` needs. None of it uses Promise. */
export interface DownloadHost extends Pick<RouteHost, 'downloadRoute' | 'enqueue'> {
  /** Downloads a URL, in a host that has no frames or tabs in which to request it. */
  clickLink?(url: string, name: string): void;
  /** Whether `saveAs` must pass on its data and name unchecked and unchanged, as file-saver does. */
  keepsArguments?: boolean;
}

/**
 * Where a save runs: its routes, its stores, its download queue, and the wait before the page may
 * navigate or close. A capture's host is used by other versions of Blobwright, so only add members.
 */
export interface SaveHost extends DownloadHost, RouteHost, StoreHost {}

/** Derives a host from the browser's, of which `saveAs` and `saveBlob` bundle only a part. */
export type MakeHost = (browser: Partial<SaveHost>) => SaveHost;
