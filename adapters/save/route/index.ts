// The third stage of a save: how a whole file reaches the user.
import { throwIfAborted } from '../../platform/task.ts';
import { cannotSave, noDownloads } from '../common/errors.ts';
import { started, type SaveOptions, type SaveResult, type Stored } from '../common/types.ts';
import type { RouteHost } from './route.ts';

function noRoute(host: RouteHost): Error {
  if (!host.downloadRoute()) return noDownloads();
  return cannotSave('a WebView has no downloads; pass `fallback`, or `fallback: saveAs` to try');
}

/** Throws if no file could reach the user, so that we fail before fetching or reading anything. */
export function requireRoute(options: SaveOptions, host: RouteHost): void {
  if (options.handle || host.routes.some((route) => route.isAvailable(options, host))) return;
  throw noRoute(host);
}

/** Sends a stored file by the first route that works, unless its store has delivered it already. */
export async function deliver(
  stored: Stored,
  options: SaveOptions,
  host: RouteHost,
): Promise<SaveResult> {
  if ('via' in stored) return stored;
  const { content, name, release } = stored;
  const isText = typeof content === 'string';
  let failure: unknown;
  for (const route of host.routes) {
    if (!route.takesText === isText || !route.isAvailable(options, host)) continue;
    try {
      throwIfAborted(options.signal);
      await route.send(content, name, options, host);
      const via = route.via || host.downloadRoute()!.via;
      release?.(via);
      return started(name, via);
    } catch (error) {
      failure = error;
      // Try no other route if the user cancelled, or if the file itself cannot be read.
      if (/^(Abort|NotReadable)Error$/.test(Object(error).name)) break;
    }
  }
  await release?.();
  throw failure ?? noRoute(host);
}
