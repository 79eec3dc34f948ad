import { Blob, click, createObjectURL, revokeObjectURL } from './natives.ts';

/** Chromium drops downloads beyond ten a second, which is no fault of the emulated browser. */
const GAP_MS = 120;
const URL_LIFETIME_MS = 60_000;

let nextTurn = 0;
let downloading = false;

/** Whether the navigation that is starting is one of `realDownload`, which no trait may hinder. */
export function isRealDownload(): boolean {
  return downloading;
}

function start(url: string, name: string): void {
  const link = document.createElement('a');
  link.href = url;
  link.setAttribute('download', name);
  downloading = true;
  click.call(link);
  downloading = false;
  setTimeout(() => revokeObjectURL(url), URL_LIFETIME_MS);
}

/** Puts a file on disk through Chromium's own download, unseen by the page. */
export function realDownload(content: BlobPart, name: string): void {
  // With any other type, Chromium would add an extension to the name.
  const url = createObjectURL(new Blob([content], { type: 'application/octet-stream' }));
  const wait = Math.max(0, nextTurn - Date.now());
  nextTurn = Date.now() + wait + GAP_MS;
  if (wait) setTimeout(() => start(url, name), wait);
  else start(url, name);
}
