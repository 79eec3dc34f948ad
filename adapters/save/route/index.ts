// The third stage of a save: how a whole file reaches the person.
import { throwIfAborted } from '../../platform/task.ts';
import { cannotSave } from '../common/errors.ts';
import {
  started,
  type SaveOptions,
  type SaveResult,
  type Stored,
  type WholeFile,
} from '../common/types.ts';
import { downloadRoute, noDownloads } from './downloads.ts';
import { execCommand } from './exec-command.ts';
import { paced } from './paced-download.ts';
import type { Route } from './route.ts';
import { shareSheet } from './share-sheet.ts';

const fallback: Route = {
  via: 'fallback',
  isOpen: (options) => !!options.fallback,
  send: ({ content, name }, options) => options.fallback!(content, name),
};

/** The routes that this save can take here, best first. */
function openRoutes(options: SaveOptions): Route<Blob | string>[] {
  const download = downloadRoute();
  const routes = [execCommand, shareSheet, ...(download ? [paced(download)] : []), fallback];
  return routes.filter((route) => route.isOpen(options));
}

function noRoute(): Error {
  if (!downloadRoute()) return noDownloads();
  return cannotSave('a WebView has no downloads; pass `fallback`, or `fallback: saveAs` to try');
}

/** Throws where no file could reach the person, so that nothing is fetched or consumed in vain. */
export function requireRoute(options: SaveOptions): void {
  if (openRoutes(options).length === 0) throw noRoute();
}

/** Whether no other route is to be tried: the person said no, or the file itself is at fault. */
const isFinal = (error: unknown): boolean => /^(Abort|NotReadable)Error$/.test(Object(error).name);

function send(
  route: Route<Blob | string>,
  file: WholeFile,
  options: SaveOptions,
): Promise<unknown> {
  return new Promise((resolve, reject) => resolve(route.send(file, options, reject)));
}

async function sendByBestRoute(file: WholeFile, options: SaveOptions): Promise<SaveResult> {
  const isText = typeof file.content === 'string';
  let failure: unknown;
  for (const route of openRoutes(options).filter(({ takesText = false }) => takesText === isText)) {
    throwIfAborted(options.signal);
    try {
      await send(route, file, options);
      return started(file.name, route.via);
    } catch (error) {
      if (isFinal(error)) throw error;
      failure = error;
    }
  }
  throw failure ?? noRoute();
}

/** Gives a stored file to the person, unless its store has done so. */
export async function deliver(stored: Stored, options: SaveOptions): Promise<SaveResult> {
  if ('via' in stored) return stored;
  let result: SaveResult | undefined;
  try {
    result = await sendByBestRoute(stored, options);
    return result;
  } finally {
    await stored.release?.(result?.via);
  }
}
