import { cannotSave } from '../cannot-save.ts';
import { enqueue } from './download-queue.ts';
import { safeFileName } from '../safe-file-name.ts';
import { canDownload, startDownload } from './start-download.ts';

/** Throws unless the browser can download from here. */
export function requireDownloads(): void {
  if (!canDownload()) throw cannotSave('no downloads here; use a page, or save() with `fallback`');
}

/** Puts a Blob on the page's download queue. It needs no Promise, and a lone one starts at once. */
export function queueDownload(blob: Blob, name?: string): void {
  requireDownloads();
  const safeName = safeFileName(name || (blob as File).name || '');
  enqueue(() => startDownload(blob, safeName));
}
