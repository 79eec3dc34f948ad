import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  renameSync,
  rmSync,
  statSync,
} from 'node:fs';
import { hostname } from 'node:os';
import { dirname, join } from 'node:path';
import { onExit } from 'signal-exit';
import { cachedFile } from '../locations.ts';

const DAY = 86_400_000;

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}

/** We cannot check the process of another machine that shares the cache, so there we go by age. */
function isAbandoned(path: string): boolean {
  const [, pid, machine] = /\.partial-(\d+)@(.*)-\w{6}$/.exec(path) ?? [];
  if (machine === hostname() && !isRunning(Number(pid))) return true;
  return Date.now() - statSync(path).mtimeMs > DAY;
}

/** Removes the unfinished downloads of runs that were killed. */
export function sweepCache(): void {
  for (const folder of [cachedFile(), cachedFile('tools')].filter(existsSync)) {
    for (const name of readdirSync(folder).filter((one) => one.includes('.partial-'))) {
      const path = join(folder, name);
      try {
        if (isAbandoned(path)) rmSync(path, { recursive: true });
      } catch {
        // The cache is read-only, or another run was quicker.
      }
    }
  }
}

/** A download that is moved into the cache only when complete, so that no run finds half of it. */
export interface Staged {
  /** Where to make it. The folder around it is free for other temporary files. */
  path: string;
  /** Moves it to its place. */
  keep(): void;
  /** Removes all that was not kept. */
  remove(): void;
}

export function stage(target: string): Staged {
  mkdirSync(dirname(target), { recursive: true });
  const folder = mkdtempSync(`${target}.partial-${process.pid}@${hostname()}-`);
  const path = join(folder, 'staged');
  const remove = (): void => rmSync(folder, { recursive: true, maxRetries: 10, force: true });
  // Last, so that npm is gone before its folder is.
  const cancelRemoval = onExit(remove, { alwaysLast: true });
  return {
    path,
    keep() {
      try {
        renameSync(path, target);
      } catch (error) {
        // Another process may have been quicker.
        if (!existsSync(target)) throw error;
      }
    },
    remove() {
      cancelRemoval();
      remove();
    },
  };
}
