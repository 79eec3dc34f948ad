// What `saveAs` and the retired vendor APIs share. It works without Promise.
import { noDownloads } from './common/errors.ts';
import { browserDownloads } from './host/browser.ts';
import type { DownloadHost } from './host/host.ts';
import { chooseHost } from './host/index.ts';
import { safeFileName } from './names/safe-file-name.ts';

export const downloadHost = (): DownloadHost => chooseHost(browserDownloads);

/** Hands a Blob to the host's downloads. Call it from a job of the host's queue. */
export function startDownload(blob: Blob, name: string, host: DownloadHost): void {
  host.downloadRoute()!.send(blob, name, (error) => {
    throw error;
  });
}

/** Downloads a Blob: at once if the browser can take it, or else when its turn comes. */
export function queueDownload(blob: Blob, name?: string, host = downloadHost()): void {
  const route = host.downloadRoute();
  if (!route) throw noDownloads();
  const safeName = safeFileName(name || (blob as File).name || '');
  const queue = (): void => host.enqueue(() => startDownload(blob, safeName, host));
  if (!route.skipQueue?.(blob, safeName, queue)) queue();
}
