import type { Change } from '../common/types.ts';

/** A worker refuses a newer page, whose requests it could misread. */
export const VERSION = 3;

/**
 * What a page asks of the service worker about the download at `url`. Each request carries a port
 * for the answer. Pages and the worker are deployed separately, so it starts with the page's VERSION.
 */
export type WorkerRequest = [version: number, url: string, ...WorkerAction];

export type WorkerAction =
  | [action: 'open', name: string, live?: boolean, size?: number]
  | [action: 'write', changes: Change[]]
  | [action: 'close' | 'abort' | 'ping'];

/** `''` for success, or an error message. A `true` may come first, telling the page to load `url`. */
export type WorkerAnswer = string | true;

/** Browsers stop a service worker that has had no event for some 10 to 30 seconds. */
export const PING_MS = 5000;
