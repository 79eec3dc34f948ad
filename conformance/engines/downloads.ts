import { readdirSync, readFileSync, realpathSync, rmSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { filesOpenIn, liveProcesses } from './system/processes.ts';

/** What Chromium, Firefox and WebKit call a download until it is whole. */
const UNFINISHED = /\.(crdownload|part|wkdownload)$|^\.(org\.chromium|goutputstream)/;

/** Firefox and WebKit reserve a name with an empty file, so one counts only if it stays empty. */
const EMPTY_FILE_WAIT = 500;

export interface WaitOptions {
  /** Give up after this many milliseconds in which nothing in the folder changes. */
  patience?: number;
  signal?: AbortSignal;
  /** The engine makes no empty placeholder files, so an empty file is a finished download. */
  reservesNoNames?: boolean;
}

function listFiles(folder: string): { name: string; size: number }[] {
  return readdirSync(folder)
    .sort()
    .flatMap((name) => {
      const stats = statSync(join(folder, name), { throwIfNoEntry: false });
      return stats?.isDirectory() ? [] : { name, size: stats?.size ?? 0 };
    });
}

/** WebKit writes a Blob straight to its final name, so we check whether it still has the file open. */
function isWrittenByWebKit(folder: string): boolean {
  const realFolder = realpathSync(folder);
  return liveProcesses()
    .filter(({ name }) => /^(WebKit|WPE)Network/.test(name))
    .flatMap(filesOpenIn)
    .some((path) => dirname(path) === realFolder);
}

/** Waits until a folder has at least `count` files, all whole, and gives their names, sorted. */
export async function waitForDownloads(
  folder: string,
  count: number,
  { patience = 10_000, signal, reservesNoNames }: WaitOptions = {},
): Promise<string[]> {
  let before = '';
  let changedAt = performance.now();
  for (;;) {
    const files = listFiles(folder);
    const names = files.map(({ name }) => name);
    const now = JSON.stringify(files);
    if (now === before) {
      const quiet = performance.now() - changedAt;
      const emptyIsWhole = reservesNoNames || quiet > EMPTY_FILE_WAIT;
      const whole = files.every(
        ({ name, size }) => !UNFINISHED.test(name) && (size > 0 || emptyIsWhole),
      );
      // Reading all of /proc is slow, and an engine that reserves no names is not WebKit.
      const isClosed = (): boolean => reservesNoNames || !isWrittenByWebKit(folder);
      if (whole && files.length >= count && isClosed()) return names;
      if (quiet > patience) {
        if (!isClosed()) throw new Error('WebKit has stalled within a download');
        const finished = names.filter((name) => !UNFINISHED.test(name));
        throw new Error(`${finished.length} of ${count} files reached the download folder`);
      }
    } else {
      before = now;
      changedAt = performance.now();
    }
    await delay(10, undefined, { signal });
  }
}

/** Waits as `waitForDownloads` does, then takes all the files out of the folder. */
export async function takeDownloads(
  folder: string,
  count: number,
  options?: WaitOptions,
): Promise<{ name: string; bytes: Buffer }[]> {
  return (await waitForDownloads(folder, count, options)).map((name) => {
    const bytes = readFileSync(join(folder, name));
    rmSync(join(folder, name));
    return { name, bytes };
  });
}

export function clearDownloads(folder: string): void {
  for (const { name } of listFiles(folder)) rmSync(join(folder, name), { force: true });
}
