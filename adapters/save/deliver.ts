import { createBlob } from '../convert/create-blob.ts';
import { isInstalledOnIOS, isWebView } from '../platform/app-shell.ts';
import { throwIfAborted } from '../platform/task.ts';
import { cannotSave } from './cannot-save.ts';
import { inTurn } from './queue/in-turn.ts';
import { requireDownloads } from './queue/queue-download.ts';
import { startDownload } from './queue/start-download.ts';
import type { SaveOptions, SaveResult, SaveVia } from './types.ts';

export const started = (name: string, via: SaveVia): SaveResult => ({
  name,
  status: 'started',
  via,
});

/** Throws where no file could reach the user, so that nothing is fetched or consumed in vain. */
export function requireRoute(fallback?: SaveOptions['fallback']): void {
  if (fallback) return;
  requireDownloads();
  if (isWebView()) throw cannotSave('no downloads in a WebView; use `fallback`');
}

function handToBrowser(blob: Blob, name: string, signal?: AbortSignal): Promise<SaveVia> {
  requireRoute();
  // A download would replace an installed app's only page, with no way back.
  const files = isInstalledOnIOS() &&
    !!navigator.canShare && [new File([blob], name, { type: blob.type })];
  if (files && navigator.canShare({ files })) return navigator.share({ files }).then(() => 'share');
  return inTurn(() => startDownload(blob, name), signal);
}

/** Gives a whole file to the user, by the best route that there is. */
export async function deliver(
  content: Blob,
  name: string,
  options: SaveOptions,
): Promise<SaveResult> {
  const { fallback, signal, type } = options;
  throwIfAborted(signal);
  const blob = type && type !== content.type ? createBlob([content], { type }) : content;
  try {
    return started(name, await handToBrowser(blob, name, signal));
  } catch (error) {
    if (!fallback || signal?.aborted || (error as Error).name === 'AbortError') throw error;
    await fallback(blob, name);
    return started(name, 'fallback');
  }
}
