import { EventEmitter, once } from 'node:events';
import { openAsBlob } from 'node:fs';
import type { BrowserContext, Download, Page } from '@playwright/test';
import { testingModule } from './page-scripts.ts';
import { hasPickers, isChromium, type OpenPlace } from './place.ts';

export interface Downloads {
  /** Those that have finished so far. */
  readonly files: readonly File[];
  /**
   * The oldest download that `next` has not yet given, once it is whole. The File reads from disk,
   * until the test ends. `timeout` is how long it may take to start: by default, half the test's.
   */
  next(options?: { timeout?: number }): Promise<File>;
}

/** The size that the server announced for each URL that a page went to. */
function watchSizes(context: BrowserContext): Map<string, number> {
  const sizes = new Map<string, number>();
  context.on('response', (response) => {
    const { 'content-length': length, 'content-encoding': encoding } = response.headers();
    if (response.request().isNavigationRequest())
      sizes.set(response.url(), encoding ? 0 : Number(length));
  });
  return sizes;
}

async function fileOf(download: Download, sizes?: Map<string, number>): Promise<File> {
  const name = download.suggestedFilename();
  const unfinished = (why: string): Error =>
    new Error(`Cannot get the download "${name}": it did not finish (${why})`);
  const failure = await download.failure();
  if (failure) throw unfinished(failure);
  const blob = await openAsBlob(await download.path());
  const announced = sizes?.get(download.url()) ?? 0;
  // Chromium calls a cut download complete if it could not resume it.
  if (blob.size < announced) throw unfinished(`${blob.size} of ${announced} bytes came`);
  return new File([blob], name);
}

export async function watchDownloads(
  context: BrowserContext,
  place: OpenPlace,
  patience: number,
): Promise<Downloads> {
  const files: File[] = [];
  const untaken: Promise<File>[] = [];
  const sizes = isChromium(place) ? watchSizes(context) : undefined;
  const starts = new EventEmitter().setMaxListeners(0);

  function onDownload(download: Download): void {
    const file = fileOf(download, sizes);
    // A failure is for `next` to report.
    file.then((whole) => files.push(whole)).catch(() => {});
    untaken.push(file);
    starts.emit('start');
  }
  const watch = (page: Page): Page => page.on('download', onDownload);
  context.on('page', watch).pages().forEach(watch);
  if (hasPickers(place)) await context.addInitScript(`${testingModule()}.downloadPickedFiles()`);

  async function next({ timeout = patience } = {}): Promise<File> {
    if (typeof timeout !== 'number' || !(timeout >= 0))
      throw new TypeError('Cannot wait for a download: `timeout` must be a number, 0 or more');
    const signal = timeout < 2 ** 31 ? AbortSignal.timeout(Math.ceil(timeout)) : undefined;
    while (!untaken.length) {
      await once(starts, 'start', { signal }).catch(() => {
        const earlier = files.length ? ` Earlier ones: ${files.map(({ name }) => name)}` : '';
        throw new Error(`Cannot get the next download: none began within ${timeout} ms.${earlier}`);
      });
    }
    return untaken.shift()!;
  }
  return { files, next };
}
