/**
 * What a page asks of the service worker about the download that it fetches from `url`. Each request
 * carries a port, for the answer. Pages and the worker are deployed
 * apart, so a change here needs a new version.
 */
export type WorkerRequest = [version: 1, url: string, ...WorkerAction];

export type WorkerAction =
  | [action: 'open', name: string]
  | [action: 'write', bytes: Uint8Array<ArrayBuffer>]
  | [action: 'close' | 'abort' | 'ping'];

/** `''` or why the request failed. Before that may come `true`: the page is to fetch `url` now. */
export type WorkerAnswer = string | true;

/** Browsers stop a service worker that has had no event for some 10 to 30 seconds. */
export const PING_MS = 5000;
