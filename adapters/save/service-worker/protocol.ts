/**
 * What a page asks of the service worker, about the download that it will fetch from `url`. Each
 * request carries a port, on which the answer is `''` or why it failed. Pages and the worker are
 * deployed apart, so a change here needs a new version.
 */
export type WorkerRequest = { version: 1; url: string } & WorkerAction;

export type WorkerAction =
  | { action: 'open'; name: string }
  | { action: 'write'; bytes: Uint8Array }
  | { action: 'close' | 'abort' | 'ping' };
