import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { observeDownloads, POLL, shortfall } from '../conformance/engines/downloads.ts';

export interface WaitOptions {
  /** Give up after this many milliseconds in which nothing in the folder changes. */
  patience?: number;
  signal?: AbortSignal;
  /** The engine makes no empty placeholder files, so an empty file is a finished download. */
  reservesNoNames?: boolean;
}

/** Waits until a folder has at least `count` files, all whole, and gives their names, sorted. */
export async function waitForDownloads(
  folder: string,
  count: number,
  { patience = 10_000, signal, reservesNoNames }: WaitOptions = {},
): Promise<string[]> {
  const look = observeDownloads(folder, reservesNoNames);
  look();
  for (;;) {
    await delay(POLL, undefined, { signal });
    const { names, quiet, isSettled } = look();
    if (names.length >= count && isSettled()) return names;
    if (quiet > Math.max(patience, POLL)) throw shortfall(names.length, count);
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
