import { createReadStream, mkdtempSync, renameSync } from 'node:fs';
import { cp, rm } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import type { Download, Page } from 'playwright-core';
import { observeDownloads, POLL } from '../../engines/downloads.ts';
import type { OpenBrowser } from '../../engines/types.ts';
import { emitOn } from './events.ts';

/** `stored` gives the file's path, or nothing if the download failed. */
function downloadOf(
  engine: string,
  page: Page,
  name: string,
  stored: Promise<string | undefined>,
): Download {
  function refuse(method: string): never {
    throw new Error(`Cannot use download.${method} on ${engine}: only its folder shows a download`);
  }
  const path = async (): Promise<string> =>
    (await stored) ?? Promise.reject(new Error(`The download of ${name} failed`));
  return {
    page: () => page,
    suggestedFilename: () => name,
    path,
    failure: async () => ((await stored) ? null : 'canceled'),
    saveAs: async (to) => cp(await path(), to),
    createReadStream: async () => createReadStream(await path()),
    delete: async () => rm(await path()),
    url: () => refuse('url'),
    cancel: async () => refuse('cancel'),
  };
}

/** Makes the page emit `download` for each file that appears. Gives a function that stops it. */
export function emitDownloads(engine: string, { page, downloadFolder }: OpenBrowser): () => void {
  const look = observeDownloads(downloadFolder);
  const running = new Map<string, (path?: string) => void>();

  /** WebKit would overwrite the file with the next of its name. */
  function moveAway(name: string): string {
    const path = join(mkdtempSync(join(dirname(downloadFolder), 'download-')), name);
    renameSync(join(downloadFolder, name), path);
    return path;
  }
  function end(name: string, path?: string): void {
    running.get(name)!(path);
    running.delete(name);
  }

  const timer = setInterval(() => {
    const { names, isSettled } = look();
    // WebKit reserves the name as a download begins, and removes it if the download fails.
    for (const name of names.filter((one) => !running.has(one))) {
      const stored = new Promise<string | undefined>((resolve) => running.set(name, resolve));
      emitOn(page, 'download', downloadOf(engine, page, name, stored));
    }
    if (!running.size || !isSettled()) return;
    for (const name of running.keys()) end(name, names.includes(name) ? moveAway(name) : undefined);
  }, POLL);
  return () => {
    clearInterval(timer);
    for (const name of running.keys()) end(name);
  };
}
