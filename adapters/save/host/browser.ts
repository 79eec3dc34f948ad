// The browser as a host, in three sizes, so that an app bundles only what its functions can use.
import { globalScope } from '../../platform/scope.ts';
import { handover } from '../page/handover.ts';
import { enqueue } from '../page/queue.ts';
import { execCommand } from '../route/exec-command.ts';
import { fallback } from '../route/fallback.ts';
import { link } from '../route/link.ts';
import { msSaveBlob } from '../route/ms-save-blob.ts';
import { octetStream } from '../route/octet-stream.ts';
import { queuedDownload } from '../route/queued-download.ts';
import type { DownloadRoute } from '../route/route.ts';
import { shareSheet } from '../route/share-sheet.ts';
import { memory } from '../store/memory.ts';
import { pickFile } from '../store/picked-file.ts';
import { privateFileSystem } from '../store/private-file-system.ts';
import { serviceWorker } from '../store/service-worker.ts';
import type { DownloadHost, SaveHost } from './host.ts';

/** Only the first available route is used: if it fails, the others would too. */
function downloadRoute(): DownloadRoute | undefined {
  // Workers, servers and frames that were removed have no `top`, and cannot download.
  if (!globalScope.top) return undefined;
  return [msSaveBlob, link, octetStream].filter((route) => route.isAvailable())[0];
}

/** For `saveAs`. */
export const browserDownloads: DownloadHost = { downloadRoute, enqueue };

/** For `saveBlob`. */
export const browserWithoutStreams: SaveHost = {
  routes: [shareSheet, queuedDownload, fallback],
  pickFile,
  downloadRoute,
  enqueue,
  handover,
};

/** For `save`, and the functions built on it. */
export const browser = (): SaveHost => ({
  ...browserWithoutStreams,
  routes: [execCommand, ...browserWithoutStreams.routes],
  stores: [privateFileSystem, serviceWorker, memory],
});
