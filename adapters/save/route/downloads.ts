// The routes that end in the browser's downloads. They need no Promise, so `saveAs` has them too.
import { globalScope } from '../../platform/scope.ts';
import { cannotSave } from '../common/errors.ts';
import { safeFileName } from '../names/safe-file-name.ts';
import { enqueue } from '../page/queue.ts';
import { link } from './link.ts';
import { msSaveBlob } from './ms-save-blob.ts';
import { octetStream } from './octet-stream.ts';
import type { Route } from './route.ts';
import { simulatedLink } from './simulated-link.ts';

const DOWNLOADS: Route[] = [simulatedLink, msSaveBlob, link, octetStream];

/** The first that is open. The later ones are not even asked, and would do no better if it failed. */
export function downloadRoute(): Route | undefined {
  if (!globalScope.document) return undefined;
  for (const route of DOWNLOADS) if (route.isOpen({})) return route;
  return undefined;
}

export function noDownloads(): Error {
  return cannotSave('there are no downloads here; use a page, or save() with `fallback`');
}

function raise(error: Error): never {
  throw error;
}

/** Hands a Blob to the browser's downloads. Call it from a job of the queue. */
export function startDownload(content: Blob, name: string): void {
  downloadRoute()!.send({ content, name }, {}, raise);
}

/** Puts a Blob on the page's download queue. A lone one starts at once. */
export function queueDownload(blob: Blob, name?: string): void {
  if (!downloadRoute()) throw noDownloads();
  const safeName = safeFileName(name || (blob as File).name || '');
  enqueue(() => startDownload(blob, safeName));
}
