import { readdirSync } from 'node:fs';
import type { OpenBrowser } from '../../conformance/engines/types.ts';

/** Gives a function that tells whether the browser has begun a download since this call. */
export function watchDownload({ page, downloadFolder }: OpenBrowser): () => boolean {
  let isAnnounced = false;
  // Chromium's unfinished files are kept outside the download folder.
  page.once('download', () => (isAnnounced = true));
  return () => isAnnounced || readdirSync(downloadFolder).length > 0;
}
